package org.doublet.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.doublet.text.Identifiers;
import org.doublet.text.Names;
import org.doublet.text.Numbers;
import org.doublet.text.Pages;
import org.doublet.text.PersonName;
import org.doublet.text.Sketch;
import org.doublet.text.Text;
import org.doublet.text.Title;
import org.doublet.text.Venues;

/** Applies the right normaliser to each mapped field. */
final class Preparer {
  private static final int LONGEST_VALUE = 1000;
  private static final int LONGEST_TEXT = 250;
  private static final int MOST_IDENTIFIERS = 8;
  private static final int MOST_VALUES_READ = 50;
  private static final int ISO_DAY = "2000-01-01".length();

  private final List<List<FieldSpec>> bySlot = new ArrayList<>();

  Preparer(List<FieldSpec> fields) {
    int slots = Role.OTHER.slot() + (int) fields.stream().filter(Preparer::isOwn).count();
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
    texts[Role.AUTHORS.slot()] = Person.normalise(authors);
    List<String> volume = values(record, Role.VOLUME.slot());
    splitIssueFromVolume(texts, volume);
    List<String> pages = values(record, Role.PAGES.slot());
    return new PreparedRecord(
        record.id(),
        texts,
        title(record),
        first(values(record, Role.YEAR.slot()), Numbers::year, 0),
        first(pages, Pages::parse, Pages.NONE),
        isSupplement(volume) || isSupplement(values(record, Role.ISSUE.slot())),
        first(values(record, Role.ABSTRACT.slot()), Sketch::of, 0L));
  }

  private Title title(SourceRecord record) {
    String subtitle = text(values(record, Role.SUBTITLE.slot()), Text::clean);
    return first(
        values(record, Role.TITLE.slot()),
        title ->
            Title.parse(
                subtitle.isEmpty() || Text.fold(title).contains(Text.foldContent(subtitle))
                    ? title
                    : title + " : " + subtitle),
        Title.NONE);
  }

  private static String normalise(FieldSpec field, List<String> values) {
    return switch (field.role()) {
      case TITLE, SUBTITLE, AUTHORS, YEAR, PAGES, ABSTRACT -> "";
      case VENUE -> text(values, Venues::normalise);
      case SOURCE -> text(values, String::trim);
      case EDITION -> text(values, Preparer::edition);
      case DOI -> text(values, Identifiers::doi);
      case ISBN -> identifiers(values, Identifiers::isbns);
      default -> normalise(field.kind(), values);
    };
  }

  private static String normalise(Kind kind, List<String> values) {
    return switch (kind) {
      case TITLE -> text(values, value -> Title.parse(value).text());
      case NAMES -> Person.normalise(Names.parse(values, Person.MOST_KEPT));
      case YEAR -> text(values, Preparer::year);
      case DATE -> text(values, Preparer::day);
      case NUMBER -> text(values, Numbers::numbering);
      case PAGES -> text(values, value -> Pages.parse(value).text());
      case IDENTIFIER ->
          identifiers(values, value -> Text.words(Text.foldContent(value).replace(" ", "")));
      case EXACT -> text(values, Text::lowerCase);
      case TEXT -> text(values, Text::foldContent);
      case LONG_TEXT -> text(values, value -> sketchText(Sketch.of(value)));
      case NONE -> "";
    };
  }

  /** The first value that normalises to something. */
  private static <T> T first(List<String> values, Function<String, T> normaliser, T none) {
    for (int i = 0; i < Math.min(values.size(), MOST_VALUES_READ); i++) {
      T normal = normaliser.apply(Text.truncate(values.get(i), LONGEST_VALUE));
      if (!normal.equals(none)) {
        return normal;
      }
    }
    return none;
  }

  private static String text(List<String> values, UnaryOperator<String> normaliser) {
    return Text.truncate(first(values, normaliser, ""), LONGEST_TEXT);
  }

  private static String identifiers(List<String> values, Function<String, List<String>> reader) {
    return String.join(
        " ",
        values.stream()
            .limit(MOST_VALUES_READ)
            .flatMap(value -> reader.apply(Text.truncate(value, LONGEST_TEXT)).stream())
            .distinct()
            .sorted()
            .limit(MOST_IDENTIFIERS)
            .toList());
  }

  private static String year(String value) {
    int year = Numbers.year(value);
    return year == 0 ? "" : Integer.toString(year);
  }

  private static String day(String value) {
    String text = value.trim();
    boolean instant = text.length() > ISO_DAY && text.charAt(ISO_DAY) == 'T';
    return Text.foldContent(instant ? text.substring(0, ISO_DAY) : text);
  }

  /** The edition's number, or else its wording, such as "rev ed". */
  private static String edition(String value) {
    List<String> numbers = Text.words(Numbers.numbering(value));
    return numbers.isEmpty() ? Text.foldContent(value) : numbers.get(0);
  }

  /** Citations type volume and issue as "5(1)". */
  private static void splitIssueFromVolume(String[] texts, List<String> typed) {
    int open = typed.isEmpty() ? -1 : typed.get(0).indexOf('(');
    if (open > 0 && open < LONGEST_TEXT && texts[Role.ISSUE.slot()].isEmpty()) {
      String value = Text.truncate(typed.get(0), LONGEST_TEXT);
      String volume = Numbers.numbering(value.substring(0, open));
      if (!volume.isEmpty()) {
        texts[Role.VOLUME.slot()] = volume;
        texts[Role.ISSUE.slot()] = Numbers.numbering(value.substring(open));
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
