/** The speed benchmark: the plugin against stock Solr, over HTTP, on a generated collection. */
package org.doublet.tools.speed;
