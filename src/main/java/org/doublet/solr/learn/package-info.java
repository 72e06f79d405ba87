/** Keeps a collection's models, and serves {@code /dedup/models} and {@code /dedup/train}. */
package org.doublet.solr.learn;
