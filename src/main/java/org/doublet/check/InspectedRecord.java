package org.doublet.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.text.TextCleaner;

/** A record with each mapped field also read on its own, so that faults can be told apart. */
final class InspectedRecord {
  private static final int LONGEST_VALUE = 300;

  private final Profile profile;
  private final SourceRecord typed;
  private final PreparedRecord whole;
  private final Map<String, PreparedRecord> byField = new HashMap<>();

  InspectedRecord(Profile profile, SourceRecord typed) {
    this.profile = profile;
    this.typed = typed;
    whole = profile.prepare(typed);
  }

  String id() {
    return typed.id();
  }

  Set<String> fields() {
    return typed.fields().keySet();
  }

  PreparedRecord whole() {
    return whole;
  }

  /** The start of a field's values as typed; empty for none, and for a placeholder. */
  String text(String field) {
    String text = String.join("; ", typed.values(field)).strip();
    return TextCleaner.isPlaceholder(text) ? "" : TextCleaner.truncate(text, LONGEST_VALUE);
  }

  boolean fills(String field) {
    return !text(field).isEmpty();
  }

  /** The record as it would be read if it had only this field. */
  PreparedRecord only(FieldSpec field) {
    return byField.computeIfAbsent(
        field.name(),
        name -> profile.prepare(new SourceRecord(id(), Map.of(name, typed.values(name)))));
  }

  /**
   * Whether the field gives the scorers anything. One that is never compared only needs a value.
   */
  boolean isReadable(FieldSpec field) {
    boolean read = field.compared() || field.role() == Role.MARC;
    return fills(field.name()) && (!read || only(field).completeness() > 0);
  }
}
