package org.doublet.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.doublet.text.FoldedTitle;
import org.doublet.text.IdentifierNormaliser;
import org.doublet.text.NameParser;
import org.doublet.text.NumberParser;
import org.doublet.text.PageRange;
import org.doublet.text.PersonName;
import org.doublet.text.TextCleaner;
import org.doublet.text.TextSketch;
import org.doublet.text.VenueNormaliser;

/** Applies the right normaliser to each mapped field. */
final class RecordPreparer {
  private static final int LONGEST_VALUE = 1000;
  private static final int LONGEST_TEXT = 250;
  private static final int MOST_IDENTIFIERS = 8;
  private static final int MOST_VALUES_READ = 50;
  private static final int ISO_DAY = "2000-01-01".length();

  private final List<List<FieldSpec>> bySlot = new ArrayList<>();

  RecordPreparer(List<FieldSpec> fields) {
    int slots = Role.OTHER.slot() + (int) fields.stream().filter(RecordPreparer::isOwn).count();
    for (int slot = 0; slot < slots; slot++) {
      int wanted = slot;
      bySlot.add(fields.stream().filter(field -> field.slot() == wanted).toList());
    }
  }

  static String sketchText(long sketch) {
    return sketch == 0 ? "" : Long.toHexString(sketch);
  }

  List<String> values(SourceRecord record, int slot) {
    List<FieldSpec> fields = bySlot.get(slot);
    if (fields.size() == 1) {
      return record.values(fields.get(0).name());
    }
    List<String> values = new ArrayList<>();
    fields.forEach(field -> values.addAll(record.values(field.name())));
    return values;
  }

  PreparedRecord prepare(SourceRecord record, List<PersonName> authors) {
    String[] texts = new String[bySlot.size()];
    Arrays.fill(texts, "");
    for (int slot = 0; slot < texts.length; slot++) {
      List<String> values = values(record, slot);
      if (!values.isEmpty()) {
        texts[slot] = normalise(bySlot.get(slot).get(0), values);
      }
    }
    texts[Role.AUTHORS.slot()] = FoldedPerson.normalise(authors);
    List<String> volume = values(record, Role.VOLUME.slot());
    splitIssueFromVolume(texts, volume);
    List<String> pages = values(record, Role.PAGES.slot());
    return new PreparedRecord(
        record.id(),
        texts,
        title(record),
        first(values(record, Role.YEAR.slot()), NumberParser::year, 0),
        first(pages, PageRange::parse, PageRange.NONE),
        isSupplement(volume) || isSupplement(values(record, Role.ISSUE.slot())),
        first(values(record, Role.ABSTRACT.slot()), TextSketch::of, 0L));
  }

  private FoldedTitle title(SourceRecord record) {
    String subtitle = text(values(record, Role.SUBTITLE.slot()), TextCleaner::clean);
    return first(
        values(record, Role.TITLE.slot()),
        title ->
            FoldedTitle.parse(
                subtitle.isEmpty()
                        || TextCleaner.fold(title).contains(TextCleaner.foldContent(subtitle))
                    ? title
                    : title + " : " + subtitle),
        FoldedTitle.NONE);
  }

  private static String normalise(FieldSpec field, List<String> values) {
    return switch (field.role()) {
      case TITLE, SUBTITLE, AUTHORS, YEAR, PAGES, ABSTRACT -> "";
      case VENUE -> text(values, VenueNormaliser::normalise);
      case SOURCE -> text(values, String::trim);
      case EDITION -> text(values, RecordPreparer::edition);
      case DOI -> text(values, IdentifierNormaliser::doi);
      case ISBN -> identifiers(values, IdentifierNormaliser::isbns);
      default -> normalise(field.kind(), values);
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

  private static String text(List<String> values, UnaryOperator<String> normaliser) {
    return TextCleaner.truncate(first(values, normaliser, ""), LONGEST_TEXT);
  }

  private static String identifiers(List<String> values, Function<String, List<String>> reader) {
    return String.join(
        " ",
        values.stream()
            .limit(MOST_VALUES_READ)
            .flatMap(value -> reader.apply(TextCleaner.truncate(value, LONGEST_TEXT)).stream())
            .distinct()
            .sorted()
            .limit(MOST_IDENTIFIERS)
            .toList());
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

  private static boolean isOwn(FieldSpec field) {
    return field.role() == Role.OTHER;
  }
}
