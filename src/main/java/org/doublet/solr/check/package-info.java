/** The route that checks the profile's mapping against the records. */
package org.doublet.solr.check;
