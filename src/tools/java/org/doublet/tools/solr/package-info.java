/** Real Solr servers on loopback, and a client for them, for tests, benchmarks and the demo. */
package org.doublet.tools.solr;
