package org.doublet.api;

import java.util.List;
import java.util.Map;

/**
 * How alike two records are, and why.
 *
 * @param score from 0, surely distinct, to 1, surely the same
 * @param reason a sentence for people
 * @param objections the names of what speaks against the pair, strongest first
 * @param similarities from 0 to 1, for each field that both records have
 */
public record ExplainedPair(
    String a,
    String b,
    double score,
    String reason,
    List<String> objections,
    Map<String, Double> similarities) {}
