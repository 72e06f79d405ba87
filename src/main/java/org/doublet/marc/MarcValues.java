package org.doublet.marc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.CreatorNames;
import org.doublet.catalogue.ImprintDate;
import org.doublet.catalogue.Qualifiers;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.marc4j.marc.Record;

/** What a MARC 21 or UNIMARC bibliographic record says, by the names of the roles. */
public final class MarcValues {
  /** Before the name of a role: the numbers of the item's reproductions, or of its original. */
  public static final String LINKED = "linked-";

  private static final Set<String> EDITING = WordLists.of("relator.editor");
  private static final Set<String> OWNING = WordLists.of("relator.owner");
  private static final Map<String, String> DEGREES = WordLists.keyed("degree");
  private static final Pattern TRANSLATED =
      Pattern.compile("(?i)(?:translation of|original title|originally published as) ?: ?(.+)");

  private final MarcRecord record;
  private final FixedFields fixed;
  private final boolean forMatching;
  private final boolean component;
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Qualifiers qualifiers = new Qualifiers();
  private final List<String> copyrights = new ArrayList<>(0);
  private boolean hasDate;

  private MarcValues(MarcRecord given, boolean forMatching) {
    record = Unimarc.describes(given) ? Unimarc.asMarc21(given) : given;
    this.forMatching = forMatching;
    fixed = new FixedFields(record);
    // Many chapters are coded as books. A host without pages is only a package or a collection.
    component =
        fixed.isComponent()
            || (fixed.isText()
                && record.fields("773").stream()
                    .anyMatch(host -> HostPlace.of(host).containsKey("pages")));
  }

  /** As {@link #of(Record)}, for a record in any serialisation; empty for a broken one. */
  public static Optional<Map<String, List<String>>> of(String text) {
    return MarcScanner.read(text).map(record -> new MarcValues(record, false).read());
  }

  /**
   * The values by role, such as {@code title} or {@code isbn}. Any role may have several, the chief
   * one first: those of 880 fields come after the ones that they parallel.
   */
  public static Map<String, List<String>> of(Record record) {
    return new MarcValues(MarcRecord.of(record), false).read();
  }

  /**
   * As {@link #of(String)}, with what helps to match the record but does not belong in a citation:
   * translators and performers among the authors, names in a second script, the qualifiers as
   * {@link Qualifiers} writes them, and {@link #LINKED} numbers.
   */
  public static Optional<Map<String, List<String>>> forMatching(String text) {
    return MarcScanner.read(text).map(record -> new MarcValues(record, true).read());
  }

  private Map<String, List<String>> read() {
    for (MarcField field : record.fields()) {
      describe(field);
      MarcNumbers.own(field, this::add);
    }
    if (!values.containsKey("series")) {
      record.fields("830").forEach(field -> add("series", series(field, "anp")));
      record.fields("800").forEach(field -> add("series", series(field, "tnp")));
    }
    for (MarcField field : record.fields("880")) {
      String tag = StringUtils.left(field.text("6"), 3);
      // A second value of these would read as another part or date, not as another script.
      if (forMatching ? !tag.equals("300") && !tag.equals("773") : tag.equals("245")) {
        describe(new MarcField(tag, field.first(), field.second(), field.data()));
      }
    }
    addFixedFields();
    addTypes();
    if (forMatching) {
      int year = NumberParser.year(String.join(" ", values.getOrDefault("year", List.of())));
      MarcQualifiers.read(record, fixed.material(year), qualifiers);
      add("qualifier", qualifiers.text());
      record
          .fields("776")
          .forEach(
              link ->
                  MarcNumbers.ofReproduction(link, (role, number) -> add(LINKED + role, number)));
    }
    return values;
  }

  private void describe(MarcField field) {
    switch (field.tag()) {
      case "100", "700" -> addPerson(field);
      case "110", "710" -> addBody(field, "ab");
      case "111", "711" -> addBody(field, "andce");
      case "130", "240" -> add("original_title", field.text("anp"));
      case "765" -> add("original_title", field.text("t"));
      case "245" -> {
        add("title", field.text("abfgknps"));
        if (!values.containsKey("part")) {
          add("part", field.text("np"));
        }
      }
      case "246" -> {
        if (TextCleaner.fold(field.text("i")).contains("orig")) {
          add("original_title", field.text("a"));
        }
      }
      case "250" -> add("edition", field.text("a"));
      case "260", "264" -> addImprint(field);
      case "300" -> add("pages", component ? "" : field.text("af"));
      case "440", "490" -> add("series", series(field, "anp"));
      case "500" -> {
        Matcher note = TRANSLATED.matcher(field.text("a"));
        add("original_title", note.matches() ? note.group(1) : "");
      }
      // Of a book it is a blurb, which each vendor words anew.
      case "520" -> add("abstract", component || fixed.isUnique() ? field.text("a") : "");
      case "773" -> addHost(field);
      default -> {}
    }
  }

  private void addPerson(MarcField field) {
    List<String> relators = TextCleaner.words(TextCleaner.fold(field.text("e4")));
    if (isAboutThisItem(field) && relators.stream().noneMatch(OWNING::contains)) {
      String name = field.text("a");
      boolean contributes =
          field.tag().equals("700") && CreatorNames.addContributor(name, relators, qualifiers);
      boolean edits = !relators.isEmpty() && EDITING.contains(relators.get(0));
      add(edits ? "editors" : "authors", contributes && !edits && !forMatching ? "" : name);
    }
  }

  private void addBody(MarcField field, String codes) {
    add("organization", isAboutThisItem(field) ? field.text(codes) : "");
  }

  /** Not an entry for another work, nor for one library's copy. */
  private static boolean isAboutThisItem(MarcField field) {
    return field.tag().startsWith("1") || (!field.has('t') && !field.has('5'));
  }

  private void addImprint(MarcField field) {
    // A 264 may also name the distributor or the printer, or date the copyright.
    char function = field.tag().equals("260") ? '1' : field.second();
    String date = field.text("c");
    if (function == '4') {
      copyrights.add(date);
    } else if (function != '2' && function != '3') {
      add("publisher", field.text("b"));
      addYear(date);
    }
  }

  private void addYear(String date) {
    int first = NumberParser.year(date);
    // "1385 [2006]" opens in another calendar.
    int year = first == 0 || date.length() < 9 ? first : ImprintDate.read(date).year();
    add("year", first == 0 ? "" : year == first || forMatching ? date : Integer.toString(year));
    hasDate |= !date.isEmpty();
  }

  private void addHost(MarcField field) {
    if (component) {
      add("venue", field.text(field.has('t') ? "t" : field.has('p') ? "p" : "sa"));
      add("issn", field.text("x"));
      field.values("z").forEach(isbn -> add("isbn", isbn));
      HostPlace.of(field).forEach(this::add);
    }
  }

  private void addFixedFields() {
    copyrights.forEach(this::addYear);
    if (!values.containsKey("year")) {
      add("year", fixed.year(hasDate));
    }
    add("language", fixed.language());
    if (!values.containsKey("language")) {
      record
          .fields("041")
          .forEach(field -> field.values("a").forEach(code -> add("language", code)));
    }
    add("oclc", fixed.oclcNumber());
  }

  private void addTypes() {
    boolean inBook =
        record.fields("773").stream()
            .anyMatch(host -> host.has('z') || host.text("7").startsWith("m", 3));
    List<String> types = new ArrayList<>();
    types.add(
        !component || !fixed.isText()
            ? fixed.type()
            : inBook || !fixed.isComponent() ? "Book chapter" : "Article");
    types.addAll(fixed.forms());
    for (MarcField field : record.fields()) {
      switch (field.tag()) {
        case "245" -> types.add(StringUtils.strip(field.text("h"), "[]. :/;="));
        case "254", "348" -> types.add(StringUtils.strip(field.text("a"), ". "));
        case "338" ->
            types.add(
                field.text("a").contains("online") || field.values("b").contains("cr")
                    ? "Online"
                    : "");
        case "347" -> types.add(fixed.isText() ? "" : field.text("b"));
        case "502" -> types.add(thesis(field));
        default -> {}
      }
    }
    add("type", String.join(", ", types.stream().filter(t -> !t.isEmpty()).distinct().toList()));
  }

  private static String thesis(MarcField note) {
    String degree =
        note.has('b') ? note.text("b") : StringUtils.substringBefore(note.text("a"), "--");
    return TextCleaner.words(TextCleaner.fold(degree.replace(". ", "").replace(".", ""))).stream()
        .filter(DEGREES::containsKey)
        .findFirst()
        .map(word -> "Thesis, " + DEGREES.get(word))
        .orElse("Thesis");
  }

  private static String series(MarcField field, String codes) {
    String number = field.text("v");
    return field.text(codes) + (number.isEmpty() ? "" : " ; " + number);
  }

  private void add(String role, String value) {
    if (!value.isEmpty()) {
      List<String> known = values.computeIfAbsent(role, unused -> new ArrayList<>(2));
      if (!known.contains(value)) {
        known.add(value);
      }
    }
  }
}
