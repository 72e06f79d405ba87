/**
 * How the plugin's parts reach each other inside one core. These types are public only because the
 * parts live in several packages: they are not for use outside the jar.
 */
package org.doublet.solr.api;
