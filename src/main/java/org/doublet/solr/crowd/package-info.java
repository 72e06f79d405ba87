/** The handlers for votes, decisions, tasks and merge choices, and the labels that they store. */
package org.doublet.solr.crowd;
