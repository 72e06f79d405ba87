/** What stands between HTTP and a route: routing, rights, limits, replies, records and jobs. */
package org.doublet.solr.http;
