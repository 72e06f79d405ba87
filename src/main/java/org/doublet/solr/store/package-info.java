/**
 * Keeps votes, decisions and models in a companion core or collection.
 *
 * <p>The companion holds a log without gaps: each write is one document, numbered from 1. A writer
 * claims the next number by Solr's optimistic concurrency, so a write is atomic and all nodes see
 * one order. Readers follow the log by real-time get, so nothing waits for a commit.
 */
package org.doublet.solr.store;
