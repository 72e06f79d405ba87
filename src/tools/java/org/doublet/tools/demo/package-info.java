/** The demo: a real Solr with the packaged plugin, serving the example or a user's own file. */
package org.doublet.tools.demo;
