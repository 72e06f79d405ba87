package org.doublet.key;

import java.util.List;

/**
 * One blocking key of one record. Records that share a hash are candidates, nothing more.
 *
 * @param fields the Solr fields that the key reads
 * @param identifier whether it is a DOI, ISBN or other identifier
 */
public record BlockingKey(String name, List<String> fields, long hash, boolean identifier) {}
