package org.doublet.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Role;
import org.doublet.profile.ValueKind;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.text.TextCleaner;

/** The fields on which two records agree and disagree. It uses no model, which a fault misleads. */
final class DuplicateEvidence {
  /** The {@link #weight} of a title, its people and its year. */
  private static final int CERTAIN = 6;

  private static final double SAME_TITLE = 0.9;
  private static final double SAME_VALUE = 0.6;
  private static final Set<Role> PLACING = Set.of(Role.VENUE, Role.VOLUME, Role.PAGES, Role.DOI);

  /** Without a title it takes two of these, since the papers of one issue share all the rest. */
  private static final Set<Role> IDENTIFYING =
      Set.of(Role.AUTHORS, Role.PAGES, Role.DOI, Role.ABSTRACT);

  final InspectedRecord a;
  final InspectedRecord b;
  private final Map<FieldSpec, Boolean> agreements = new LinkedHashMap<>();

  DuplicateEvidence(
      List<FieldSpec> fields, PairMeasurer measurer, InspectedRecord a, InspectedRecord b) {
    this.a = a;
    this.b = b;
    for (FieldSpec field : fields) {
      if (field.compared() && a.fills(field.name()) && b.fills(field.name())) {
        double similarity = measurer.similarity(field, a.only(field), b.only(field));
        if (!Double.isNaN(similarity)) {
          agreements.put(
              field, similarity >= (field.kind() == ValueKind.TITLE ? SAME_TITLE : SAME_VALUE));
        }
      }
    }
  }

  /** How much agreement on a field says. */
  static int weight(FieldSpec field) {
    return switch (field.role()) {
      case TITLE, DOI -> 3;
      case AUTHORS, PAGES, ISBN, ABSTRACT -> 2;
      case TYPE, LANGUAGE, ISSN -> 0;
      default -> 1;
    };
  }

  /** Whether both records have the field, and the other fields make them duplicates. */
  boolean tests(FieldSpec field) {
    return agreements.containsKey(field)
        && weightBesides(field) >= CERTAIN
        && (rolesBesides(field, Set.of(Role.TITLE)) > 0 || rolesBesides(field, IDENTIFYING) >= 2);
  }

  /**
   * Whether other fields put both in one place, as they do not for editions, the volumes of a set
   * or a preprint.
   */
  boolean isPlacedBesides(FieldSpec field) {
    return switch (field.role()) {
      case ISSUE -> true;
      case VOLUME -> rolesBesides(field, Set.of(Role.VENUE, Role.DOI)) > 0;
      default -> rolesBesides(field, PLACING) >= 2;
    };
  }

  private long rolesBesides(FieldSpec field, Set<Role> roles) {
    return agreeingBesides(field).map(FieldSpec::role).filter(roles::contains).distinct().count();
  }

  boolean agrees(FieldSpec field) {
    return agreements.getOrDefault(field, false);
  }

  /** Whether each record has in one field what the other has in the second. */
  boolean crosses(FieldSpec one, FieldSpec other) {
    return !agrees(one)
        && !agrees(other)
        && isAlike(a.text(one.name()), b.text(other.name()))
        && isAlike(a.text(other.name()), b.text(one.name()));
  }

  private static boolean isAlike(String x, String y) {
    return !x.isEmpty() && !y.isEmpty() && TextCleaner.fold(x).equals(TextCleaner.fold(y));
  }

  private int weightBesides(FieldSpec field) {
    Set<Integer> slots = new HashSet<>();
    return agreeingBesides(field)
        .filter(other -> slots.add(other.slot()))
        .mapToInt(DuplicateEvidence::weight)
        .sum();
  }

  private Stream<FieldSpec> agreeingBesides(FieldSpec field) {
    return agreements.keySet().stream()
        .filter(other -> other.slot() != field.slot() && agrees(other));
  }
}
