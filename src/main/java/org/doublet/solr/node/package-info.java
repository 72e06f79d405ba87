/** Work that the plugin does as Solr itself: background threads and requests between cores. */
package org.doublet.solr.node;
