/** The routes that report on groups and judge pairs: status, groups, compare, match and rekey. */
package org.doublet.solr.handler;
