/** Stored votes, decisions and merge choices, and the labels that follow from them. */
package org.doublet.solr.feedback;
