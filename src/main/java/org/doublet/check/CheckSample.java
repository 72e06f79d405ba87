package org.doublet.check;

import java.util.List;
import org.doublet.profile.SourceRecord;

/**
 * What a check looks at.
 *
 * @param records drawn evenly from the collection
 * @param lookAlikes pairs that have much in common, and may be duplicates
 * @param crowds the records of the most used identifiers
 */
public record CheckSample(
    List<SourceRecord> records, List<LookAlike> lookAlikes, List<Crowd> crowds) {
  /** Two records that have much in common. */
  public record LookAlike(SourceRecord a, SourceRecord b) {}

  /** Some of the records that share one identifier, and how many of them were counted. */
  public record Crowd(List<SourceRecord> some, int size) {}
}
