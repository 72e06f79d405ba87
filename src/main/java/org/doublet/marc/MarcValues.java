package org.doublet.marc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;

/** What a MARC 21 bibliographic record says, by the names of the roles. */
public final class MarcValues {
  private static final Set<String> EDITING = WordLists.of("relator.editor");
  private static final Set<String> OWNING = WordLists.of("relator.owner");
  private static final Pattern TRANSLATED =
      Pattern.compile("(?i)(?:translation of|original title|originally published as) ?: ?(.+)");
  private static final Map<String, Pattern> PLACE_IN_HOST =
      Map.of(
          "volume", Pattern.compile("(?i)(?:\\b(?:volume|vol|v|bd|jg|t)\\.? ?|^)(\\d{1,3})\\b"),
          "issue", Pattern.compile("(?i)\\b(?:issue|no|nr|n|h)\\.? ?(\\d+)"),
          "pages", Pattern.compile("(?i)\\b(?:pages|pp|p|s|seiten)\\.? ?\\[?(\\d+\\]?(?:-\\d+)?)"));

  private final Record record;
  private final FixedFields fixed;
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private boolean hasDate;

  private MarcValues(Record record) {
    this.record = record;
    fixed = new FixedFields(record);
  }

  /** The values of a record that {@link MarcParser} can read; empty for a broken one. */
  public static Optional<Map<String, List<String>>> of(String text) {
    return MarcParser.parse(text).map(MarcValues::of);
  }

  /**
   * The values by role, such as {@code title} or {@code isbn}. Any role may have several, the chief
   * one first: those of 880 fields come after the ones that they parallel.
   */
  public static Map<String, List<String>> of(Record record) {
    return new MarcValues(record).read();
  }

  private Map<String, List<String>> read() {
    for (DataField field : record.getDataFields()) {
      describe(field.getTag(), field);
      identify(field);
    }
    if (!values.containsKey("series")) {
      fields("830").forEach(field -> add("series", series(field, "anp")));
      fields("800").forEach(field -> add("series", series(field, "tnp")));
    }
    for (DataField field : fields("880")) {
      String tag = StringUtils.left(text(field, "6"), 3);
      // A second value of these would read as another part or date, not as another script.
      if (!tag.equals("300") && !tag.equals("773")) {
        describe(tag, field);
      }
    }
    addFixedFields();
    return values;
  }

  private void describe(String tag, DataField field) {
    switch (tag) {
      case "100", "700" -> addPerson(field);
      case "110", "710" -> addBody(field, "ab");
      case "111", "711" -> addBody(field, "andce");
      case "130", "240" -> add("original_title", text(field, "anp"));
      case "765" -> add("original_title", text(field, "t"));
      case "245" -> {
        add("title", text(field, "abfgknps"));
        if (!values.containsKey("part")) {
          add("part", text(field, "np"));
        }
      }
      case "246" -> {
        if (TextCleaner.fold(text(field, "i")).contains("orig")) {
          add("original_title", text(field, "a"));
        }
      }
      case "250" -> add("edition", text(field, "a"));
      case "260", "264" -> addImprint(tag, field);
      case "300" -> add("pages", fixed.isComponent() ? "" : text(field, "af"));
      case "440", "490" -> add("series", series(field, "anp"));
      case "500" -> {
        Matcher note = TRANSLATED.matcher(text(field, "a"));
        add("original_title", note.matches() ? note.group(1) : "");
      }
      case "520" -> add("abstract", fixed.isComponent() ? text(field, "a") : "");
      case "773" -> addHost(field);
      default -> {}
    }
  }

  /** Cancelled and invalid numbers stand in other subfields, and are left out. */
  private void identify(DataField field) {
    switch (field.getTag()) {
      case "010" -> add("lccn", text(field, "a"));
      case "020" -> add("isbn", text(field, "a"));
      case "022" -> add("issn", text(field, "a"));
      case "024" -> {
        String agency = text(field, "2").toLowerCase(Locale.ROOT);
        if (List.of("doi", "pmid", "arxiv").contains(agency)) {
          add(agency, text(field, "a"));
        }
      }
      case "035" -> {
        String number = text(field, "a");
        add("oclc", number.regionMatches(true, 0, "(OCoLC)", 0, "(OCoLC)".length()) ? number : "");
      }
      default -> {}
    }
  }

  private void addPerson(DataField field) {
    List<String> relators = TextCleaner.words(TextCleaner.fold(text(field, "e4")));
    if (isAboutThisItem(field) && relators.stream().noneMatch(OWNING::contains)) {
      boolean edits = !relators.isEmpty() && EDITING.contains(relators.get(0));
      add(edits ? "editors" : "authors", text(field, "a"));
    }
  }

  private void addBody(DataField field, String codes) {
    add("organization", isAboutThisItem(field) ? text(field, codes) : "");
  }

  /** Not an entry for another work, nor for one library's copy. */
  private static boolean isAboutThisItem(DataField field) {
    return field.getTag().startsWith("1")
        || (field.getSubfield('t') == null && field.getSubfield('5') == null);
  }

  private void addImprint(String tag, DataField field) {
    // A 264 may also name the printer or the distributor.
    char function = tag.equals("260") ? '1' : field.getIndicator2();
    if (function == '2' || function == '3') {
      return;
    }
    add("publisher", text(field, "b"));
    String date = text(field, "c");
    add("year", NumberParser.year(date) > 0 ? date : "");
    hasDate |= !date.isEmpty();
  }

  private void addHost(DataField field) {
    if (fixed.isComponent()) {
      add("venue", text(field, field.getSubfield('t') == null ? "p" : "t"));
      add("issn", text(field, "x"));
      PLACE_IN_HOST.forEach(
          (role, pattern) -> {
            Matcher found = pattern.matcher(text(field, "g"));
            add(role, found.find() ? found.group(1) : "");
          });
    }
  }

  private void addFixedFields() {
    if (!values.containsKey("year")) {
      add("year", fixed.year(hasDate));
    }
    add("language", fixed.language());
    if (!values.containsKey("language")) {
      fields("041").forEach(field -> add("language", text(field, "a")));
    }
    add("oclc", fixed.oclcNumber());
    List<String> types = new ArrayList<>(fixed.types());
    fields("245").forEach(field -> types.add(StringUtils.strip(text(field, "h"), "[]. :/;=")));
    fields("338").forEach(field -> types.add(text(field, "a").contains("online") ? "Online" : ""));
    fields("502").forEach(unused -> types.add("Thesis"));
    add("type", String.join(", ", types.stream().filter(t -> !t.isEmpty()).distinct().toList()));
  }

  private List<DataField> fields(String tag) {
    List<DataField> fields = new ArrayList<>(0);
    for (DataField field : record.getDataFields()) {
      if (tag.equals(field.getTag())) {
        fields.add(field);
      }
    }
    return fields;
  }

  private static String series(DataField field, String codes) {
    String number = text(field, "v");
    return text(field, codes) + (number.isEmpty() ? "" : " ; " + number);
  }

  /** The named subfields in their order, without the mark that leads to the next one. */
  private static String text(DataField field, String codes) {
    StringBuilder text = new StringBuilder();
    for (Subfield subfield : field.getSubfields()) {
      if (codes.indexOf(subfield.getCode()) >= 0 && subfield.getData() != null) {
        // Many catalogues leave out the punctuation before a subtitle.
        boolean unmarked =
            subfield.getCode() == 'b'
                && text.length() > 0
                && ":;=.,/".indexOf(text.charAt(text.length() - 1)) < 0;
        String gap = unmarked && codes.indexOf('s') >= 0 ? " : " : " ";
        text.append(text.length() == 0 ? "" : gap).append(subfield.getData().strip());
      }
    }
    return StringUtils.stripEnd(text.toString(), " /:;,=+");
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
