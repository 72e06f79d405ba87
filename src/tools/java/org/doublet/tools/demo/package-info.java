/** The demo: a real Solr with the packaged plugin, serving the example or a user's own files. */
package org.doublet.tools.demo;
