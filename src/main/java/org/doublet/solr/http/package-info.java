/** What stands between HTTP and a route: routing, rights, limits and replies. */
package org.doublet.solr.http;
