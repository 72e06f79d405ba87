/**
 * All that differs between the releases of Solr and Lucene that one jar runs on. What is missing
 * from any of them is found by name here, so every other class links on all of them.
 */
package org.doublet.solr.compat;
