package org.doublet.profile;

/**
 * One condition of a profile that matches without training.
 *
 * @param atLeast the similarity at which the field agrees
 * @param missingAgrees whether two records that both lack the field agree on it
 */
public record MatchRule(FieldSpec field, double atLeast, boolean missingAgrees) {}
