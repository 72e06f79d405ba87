/** The routes for votes, consensus and review tasks, and the loop that retrains on them. */
package org.doublet.solr.crowd;
