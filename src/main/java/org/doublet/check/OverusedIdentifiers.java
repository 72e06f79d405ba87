package org.doublet.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.ValueKind;
import org.doublet.text.TextCleaner;

/** Finds one identifier on the records of many different works. */
final class OverusedIdentifiers {
  private static final int FEWEST_TITLES = 10;

  /** No volume of proceedings or abstracts has more parts. */
  private static final int MOST_PARTS = 1000;

  private OverusedIdentifiers() {}

  static void find(
      List<FieldSpec> fields, List<InspectedRecord> crowd, int size, MappingWarnings warnings) {
    long titles = crowd.stream().map(record -> record.whole().title().main()).distinct().count();
    if (titles < FEWEST_TITLES || (size < MOST_PARTS && isOneVolume(crowd))) {
      return;
    }
    for (FieldSpec field : fields) {
      if (field.kind() == ValueKind.IDENTIFIER && isShared(field, crowd)) {
        InspectedRecord plainest =
            Collections.min(
                crowd, Comparator.comparingInt(record -> record.text(field.name()).length()));
        warnings.add(
            field.name(),
            String.format(
                Locale.ROOT,
                "At least %,d records with different titles share one value of '%s', %s. It makes unrelated records look alike.",
                size,
                field.name(),
                MappingWarnings.quoted(plainest.text(field.name()))),
            "Leave that value out where the records are made, and reindex.",
            crowd);
      }
    }
  }

  /** The papers of one volume rightly share its ISBN or DOI. */
  private static boolean isOneVolume(List<InspectedRecord> crowd) {
    long paged = crowd.stream().filter(record -> record.whole().pages().first() > 0).count();
    return paged * 2 > crowd.size()
        && crowd.stream().map(record -> record.whole().year()).distinct().count() <= 2;
  }

  private static boolean isShared(FieldSpec field, List<InspectedRecord> crowd) {
    Set<String> shared = new HashSet<>(values(field, crowd.get(0)));
    crowd.forEach(record -> shared.retainAll(values(field, record)));
    return !shared.isEmpty();
  }

  private static List<String> values(FieldSpec field, InspectedRecord record) {
    return TextCleaner.words(record.only(field).text(field));
  }
}
