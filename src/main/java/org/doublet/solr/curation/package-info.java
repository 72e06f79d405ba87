/** The curator's routes: pairs to review, decisions with their history, and merged values. */
package org.doublet.solr.curation;
