package org.doublet.audit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.doublet.audit.AuditSample.Drawn;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.text.TextCleaner;

/**
 * Something that merges can have in common.
 *
 * @param field the Solr field that holds the value, or ""
 */
public record MergeTrait(Kind kind, String field, String value) {
  private static final List<String> SCORE_CUTS = List.of("0.7", "0.8", "0.9", "0.95", "0.99");
  private static final int LARGE_GROUP = 5;
  private static final int RUN_WORDS = 3;
  private static final int LONGEST_VALUE = 80;

  /** The roles whose values mark off a body of records, as a volume or a page does not. */
  private static final Set<Role> SHELVING =
      Set.of(
          Role.SOURCE,
          Role.TYPE,
          Role.VENUE,
          Role.SERIES,
          Role.PUBLISHER,
          Role.ORGANIZATION,
          Role.AUTHORS,
          Role.LANGUAGE,
          Role.OTHER);

  /** What is shared. Of two traits that fit equally well, the earlier kind is named first. */
  public enum Kind {
    SOURCE("with a record from the source “%2$s”"),
    WITHIN_SOURCE("within one source"),
    TYPE("with a record of the type “%2$s”"),
    FIELD("with a record whose %s is “%s”"),
    TITLE_RUN("in a run of titles with “%2$s”"),
    TITLES_DIFFER("whose titles are not quite the same"),
    SCORE("with a score below %2$s"),
    GROUP_SIZE("in groups of %2$s or more");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  /** Words to follow "merges". */
  String phrase() {
    return kind.phrase.formatted(field, value);
  }

  /** The traits of a merge, by the values that its records show. */
  static Set<MergeTrait> of(Drawn merge, SourceRecord a, SourceRecord b, Profile profile) {
    PreparedRecord first = profile.prepare(a);
    PreparedRecord second = profile.prepare(b);
    Set<MergeTrait> traits = new LinkedHashSet<>();
    addValues(a, first, profile, traits);
    addValues(b, second, profile, traits);
    String source = profile.limits().sourceOf(first);
    if (!source.isEmpty() && source.equals(profile.limits().sourceOf(second))) {
      traits.add(new MergeTrait(Kind.WITHIN_SOURCE, "", ""));
    }
    if (!first.title().text().equals(second.title().text())) {
      traits.add(new MergeTrait(Kind.TITLES_DIFFER, "", ""));
    }
    phrases(first).stream()
        .filter(phrases(second)::contains)
        .forEach(phrase -> traits.add(new MergeTrait(Kind.TITLE_RUN, "", phrase)));
    SCORE_CUTS.stream()
        .filter(cut -> merge.score() < Float.parseFloat(cut))
        .forEach(cut -> traits.add(new MergeTrait(Kind.SCORE, "", cut)));
    if (merge.groupSize() >= LARGE_GROUP) {
      traits.add(new MergeTrait(Kind.GROUP_SIZE, "", String.valueOf(LARGE_GROUP)));
    }
    return traits;
  }

  /**
   * Unmapped fields count too, since the one that marks off an archive is seldom in the profile.
   */
  private static void addValues(
      SourceRecord record, PreparedRecord prepared, Profile profile, Set<MergeTrait> traits) {
    Set<Kind> inFields = new HashSet<>();
    record
        .fields()
        .forEach(
            (field, values) -> {
              Role role = profile.field(field).map(FieldSpec::role).orElse(Role.OTHER);
              if (!SHELVING.contains(role)) {
                return;
              }
              Kind kind =
                  switch (role) {
                    case SOURCE -> Kind.SOURCE;
                    case TYPE -> Kind.TYPE;
                    default -> Kind.FIELD;
                  };
              inFields.add(kind);
              values.stream()
                  .filter(value -> !value.isBlank() && value.length() <= LONGEST_VALUE)
                  .forEach(value -> traits.add(new MergeTrait(kind, field, value)));
            });
    String source = profile.limits().sourceOf(prepared);
    if (!inFields.contains(Kind.SOURCE) && !source.isEmpty()) {
      traits.add(new MergeTrait(Kind.SOURCE, "", source));
    }
    if (!inFields.contains(Kind.TYPE) && !prepared.text(Role.TYPE).isEmpty()) {
      traits.add(new MergeTrait(Kind.TYPE, "", prepared.text(Role.TYPE)));
    }
  }

  private static Set<String> phrases(PreparedRecord record) {
    List<String> words = TextCleaner.words(record.title().text());
    int length = Math.min(RUN_WORDS, words.size());
    Set<String> phrases = new LinkedHashSet<>();
    for (int from = 0; length > 0 && from + length <= words.size(); from++) {
      phrases.add(String.join(" ", words.subList(from, from + length)));
    }
    return phrases;
  }
}
