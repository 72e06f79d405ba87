package org.doublet.profile;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.doublet.catalogue.LanguageCodes;
import org.doublet.catalogue.SeriesEntry;
import org.doublet.text.FoldedTitle;
import org.doublet.text.IdentifierNormaliser;
import org.doublet.text.NameParser;
import org.doublet.text.NumberParser;
import org.doublet.text.PageRange;
import org.doublet.text.PersonName;
import org.doublet.text.RecordNumbers;
import org.doublet.text.ScriptTables;
import org.doublet.text.TextCleaner;
import org.doublet.text.TextSketch;
import org.doublet.text.VenueNormaliser;

/**
 * Folds each mapped field and hands the result to a {@link CatalogueReader}, where improvements
 * belong: what is kept {@link PreparedRecord#asTyped as typed} must stay what format 1 holds.
 */
final class RecordPreparer {
  static final int LONGEST_VALUE = 1000;
  static final int LONGEST_TEXT = 250;
  private static final int MOST_IDENTIFIERS = 8;
  private static final int MOST_VALUES_READ = 50;
  private static final int ISO_DAY = "2000-01-01".length();

  private final RoleValues roleValues;
  private final GroupingLimits limits;
  private final Set<Role> keptAsTyped = EnumSet.of(Role.AUTHORS, Role.EDITORS, Role.EDITION);

  RecordPreparer(RoleValues roleValues, List<KeySpec> keys, GroupingLimits limits) {
    this.roleValues = roleValues;
    this.limits = limits;
    keys.forEach(key -> key.fields().forEach(field -> keptAsTyped.add(field.role())));
    keptAsTyped.removeIf(role -> role == Role.OTHER || role.isAdded());
  }

  PreparedRecord withTyped(PreparedRecord record, PreparedRecord typed) {
    return record.withTyped(typed, keptAsTyped);
  }

  static String sketchText(long sketch) {
    return sketch == 0 ? "" : Long.toHexString(sketch);
  }

  PreparedRecord prepare(SourceRecord record, List<PersonName> authors) {
    List<List<String>> typed = roleValues.all(record);
    String[] texts = new String[typed.size()];
    for (int slot = 0; slot < texts.length; slot++) {
      List<String> values = typed.get(slot);
      if (values.isEmpty()) {
        texts[slot] = "";
      } else if (slot < Role.OTHER.slot()) {
        texts[slot] = normalise(Role.standard().get(slot), values);
      } else {
        texts[slot] = normalise(roleValues.fields(slot).get(0).kind(), values);
      }
    }
    texts[Role.AUTHORS.slot()] = FoldedPerson.normalise(authors);
    List<String> volume = typed.get(Role.VOLUME.slot());
    splitIssueFromVolume(texts, volume);
    List<String> subtitle = typed.get(Role.SUBTITLE.slot());
    PreparedRecord folded =
        new PreparedRecord(
            record.id(),
            texts,
            first(
                typed.get(Role.TITLE.slot()),
                title -> FoldedTitle.parse(withSubtitle(title, subtitle)),
                FoldedTitle.NONE),
            first(typed.get(Role.YEAR.slot()), NumberParser::year, 0),
            first(typed.get(Role.PAGES.slot()), PageRange::parse, PageRange.NONE),
            isSupplement(volume) || isSupplement(typed.get(Role.ISSUE.slot())),
            first(typed.get(Role.ABSTRACT.slot()), TextSketch::of, 0L),
            CatalogueDetails.NONE);
    PreparedRecord read = new CatalogueReader(record, typed, folded).read();
    String qualifiers =
        QualifierReader.read(record, typed, roleValues.fields(Role.QUALIFIER.slot()), read);
    return withTyped(limits.marked(read.with(Role.QUALIFIER, qualifiers), record), folded);
  }

  static String withSubtitle(String title, List<String> subtitles) {
    String subtitle = text(subtitles, TextCleaner::clean);
    return subtitle.isEmpty() || TextCleaner.fold(title).contains(TextCleaner.foldContent(subtitle))
        ? title
        : title + " : " + subtitle;
  }

  private String normalise(Role role, List<String> values) {
    return switch (role) {
      case TITLE, SUBTITLE, AUTHORS, YEAR, PAGES, ABSTRACT, QUALIFIER -> "";
      case VENUE -> text(values, VenueNormaliser::normalise);
      case SOURCE -> text(values, String::trim);
      case EDITION -> text(values, RecordPreparer::edition);
      // The cataloguer reads these two from the start.
      case PUBLISHER, ORGANIZATION ->
          keptAsTyped.contains(role) ? normalise(role.kind(), values) : "";
      case DOI -> text(values, IdentifierNormaliser::doi);
      case ISBN -> identifiers(values, IdentifierNormaliser::isbns);
      case ISSN -> identifiers(values, RecordNumbers::issns);
      case UPC -> identifiers(values, RecordNumbers::upc);
      case OCLC -> identifiers(values, RecordNumbers::oclc);
      case LCCN -> identifiers(values, RecordNumbers::lccn);
      case PMID -> identifiers(values, RecordNumbers::pmid);
      case ARXIV -> identifiers(values, RecordNumbers::arxiv);
      case LANGUAGE -> identifiers(values, LanguageCodes::of);
      case SERIES -> SeriesEntry.normalise(values);
      case ORIGINAL_TITLE -> ScriptTables.unifyVariants(normalise(ValueKind.TITLE, values));
      default -> normalise(role.kind(), values);
    };
  }

  private static String normalise(ValueKind kind, List<String> values) {
    return switch (kind) {
      case TITLE -> text(values, value -> FoldedTitle.parse(value).text());
      case NAMES -> FoldedPerson.normalise(NameParser.parse(values, FoldedPerson.MOST_KEPT));
      case YEAR -> text(values, RecordPreparer::year);
      case DATE -> text(values, RecordPreparer::day);
      case NUMBER -> text(values, NumberParser::numbering);
      case PAGES -> text(values, value -> PageRange.parse(value).text());
      case IDENTIFIER ->
          identifiers(
              values, value -> TextCleaner.words(TextCleaner.foldContent(value).replace(" ", "")));
      case EXACT -> text(values, TextCleaner::lowerCase);
      case TEXT -> text(values, TextCleaner::foldContent);
      case LONG_TEXT -> text(values, value -> sketchText(TextSketch.of(value)));
      case NONE -> "";
    };
  }

  /** The first value that normalises to something. */
  private static <T> T first(List<String> values, Function<String, T> normaliser, T none) {
    for (int i = 0; i < Math.min(values.size(), MOST_VALUES_READ); i++) {
      T normal = normaliser.apply(TextCleaner.truncate(values.get(i), LONGEST_VALUE));
      if (!normal.equals(none)) {
        return normal;
      }
    }
    return none;
  }

  static String text(List<String> values, UnaryOperator<String> normaliser) {
    return TextCleaner.truncate(first(values, normaliser, ""), LONGEST_TEXT);
  }

  private static String identifiers(List<String> values, Function<String, List<String>> reader) {
    List<String> found = new ArrayList<>(2);
    for (int i = 0; i < Math.min(values.size(), MOST_VALUES_READ); i++) {
      found.addAll(reader.apply(TextCleaner.truncate(values.get(i), LONGEST_TEXT)));
    }
    return found.size() == 1
        ? found.get(0)
        : String.join(" ", found.stream().distinct().sorted().limit(MOST_IDENTIFIERS).toList());
  }

  private static String year(String value) {
    int year = NumberParser.year(value);
    return year == 0 ? "" : Integer.toString(year);
  }

  private static String day(String value) {
    String text = value.trim();
    boolean instant = text.length() > ISO_DAY && text.charAt(ISO_DAY) == 'T';
    return TextCleaner.foldContent(instant ? text.substring(0, ISO_DAY) : text);
  }

  /** The edition's number, or else its wording, such as "rev ed". */
  private static String edition(String value) {
    List<String> numbers = TextCleaner.words(NumberParser.numbering(value));
    return numbers.isEmpty() ? TextCleaner.foldContent(value) : numbers.get(0);
  }

  /** Citations type volume and issue as "5(1)". */
  private static void splitIssueFromVolume(String[] texts, List<String> typed) {
    int open = typed.isEmpty() ? -1 : typed.get(0).indexOf('(');
    if (open > 0 && open < LONGEST_TEXT && texts[Role.ISSUE.slot()].isEmpty()) {
      String value = TextCleaner.truncate(typed.get(0), LONGEST_TEXT);
      String volume = NumberParser.numbering(value.substring(0, open));
      if (!volume.isEmpty()) {
        texts[Role.VOLUME.slot()] = volume;
        texts[Role.ISSUE.slot()] = NumberParser.numbering(value.substring(open));
      }
    }
  }

  private static boolean isSupplement(List<String> values) {
    return !values.isEmpty() && values.get(0).toLowerCase(Locale.ROOT).contains("sup");
  }
}
