/** The routes on which curators decide pairs and choose merged values. */
package org.doublet.solr.curation;
