/** The classes that {@code solrconfig.xml} and the schema name, and the wiring behind them. */
package org.doublet.solr;
