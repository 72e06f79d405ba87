package org.doublet.profile;

import static org.doublet.catalogue.QualifierComparison.CODES;
import static org.doublet.catalogue.QualifierComparison.NUMBERS;
import static org.doublet.catalogue.QualifierComparison.WORDS;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.CreatorNames;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ImprintDate;
import org.doublet.catalogue.Qualifiers;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/**
 * Gathers a record's qualifiers: from their own fields, from MARC, and from within other values.
 */
final class QualifierReader {
  private static final Map<String, String> DEGREES = WordLists.keyed("degree");
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)\\b(?:v|ver\\.|version|release) ?(\\d+(?:\\.\\d+)+)|^(\\d+(?:\\.\\d+)+)$");
  private static final int MOST_VALUES = 20;
  private static final int SHORT_TITLE = 4;

  private final SourceRecord source;
  private final List<List<String>> typed;
  private final Qualifiers found = new Qualifiers();

  private QualifierReader(SourceRecord source, List<List<String>> typed) {
    this.source = source;
    this.typed = typed;
  }

  /** The stored form, given the fields with the role and the rest of the record as it was read. */
  static String read(
      SourceRecord source,
      List<List<String>> typed,
      List<FieldSpec> fields,
      PreparedRecord record) {
    QualifierReader reader = new QualifierReader(source, typed);
    for (FieldSpec field : fields) {
      if (!field.name().startsWith(RoleValues.FROM_MARC)) {
        some(source.values(field.name()))
            .forEach(value -> reader.found.add("@" + field.name(), WORDS, true, value));
      }
    }
    RoleValues.fromMarc(source, Role.QUALIFIER).forEach(reader.found::addAll);
    reader.readDate(record);
    TextCleaner.words(record.text(Role.UPC))
        .forEach(number -> reader.found.add("upc", CODES, false, number));
    if (record.venue().isEmpty()) {
      reader.readWholeItem();
    }
    return reader.found.text();
  }

  private void readWholeItem() {
    for (String title : withMarc(Role.ORIGINAL_TITLE)) {
      found.add("uniform", WORDS, false, StringUtils.substringAfter(title, "("));
    }
    for (Role role : List.of(Role.TITLE, Role.EDITION)) {
      for (String value : values(role)) {
        Matcher version =
            StringUtils.containsAny(value, "0123456789") ? VERSION.matcher(value) : null;
        if (version != null && version.find()) {
          found.add("version", WORDS, true, version.group(version.group(1) == null ? 2 : 1));
        }
      }
    }
    for (String type : withMarc(Role.TYPE)) {
      for (String word : TextCleaner.words(TextCleaner.fold(type))) {
        if (word.length() > 2 && DEGREES.containsKey(word)) {
          found.add("degree", CODES, false, DEGREES.get(word));
        }
      }
    }
    values(Role.AUTHORS).forEach(name -> CreatorNames.addContributor(name, found));
    values(Role.EDITORS).forEach(name -> CreatorNames.addContributor(name, found));
  }

  /**
   * A whole date tells apart the issues of a newspaper and the letters of one writer. Sources date
   * one book or paper by its acceptance, its deposit or its printing.
   */
  private void readDate(PreparedRecord record) {
    List<String> dates = typed.get(Role.YEAR.slot());
    if (dates.isEmpty()
        || dates.get(0).length() <= 5
        || !record.text(Role.DOI).isEmpty()
        || !record.text(Role.ISBN).isEmpty()) {
      return;
    }
    boolean published =
        !record.venue().isEmpty()
            || Stream.of(
                    FormMark.BOOK,
                    FormMark.THESIS,
                    FormMark.REPORT,
                    FormMark.ARTICLE,
                    FormMark.PREPRINT,
                    FormMark.CONFERENCE)
                .anyMatch(record.form()::has);
    boolean column =
        !record.venue().isEmpty()
            && record.text(Role.VOLUME).isEmpty()
            && TextCleaner.words(record.title().text()).size() <= SHORT_TITLE;
    if (column || (!published && record.details().otherYear() == 0)) {
      ImprintDate.wholeDate(TextCleaner.truncate(dates.get(0), RecordPreparer.LONGEST_TEXT))
          .forEach(part -> found.add("date", NUMBERS, false, part.toString()));
    }
  }

  private List<String> values(Role role) {
    return some(typed.get(role.slot()));
  }

  private List<String> withMarc(Role role) {
    List<String> marc = RoleValues.fromMarc(source, role);
    return marc.isEmpty() || marc.equals(typed.get(role.slot()))
        ? values(role)
        : Stream.concat(values(role).stream(), some(marc).stream()).toList();
  }

  private static List<String> some(List<String> values) {
    return values.size() <= MOST_VALUES
            && values.stream().allMatch(value -> value.length() <= RecordPreparer.LONGEST_VALUE)
        ? values
        : values.stream()
            .limit(MOST_VALUES)
            .map(value -> TextCleaner.truncate(value, RecordPreparer.LONGEST_VALUE))
            .toList();
  }
}
