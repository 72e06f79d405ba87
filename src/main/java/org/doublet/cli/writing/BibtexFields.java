package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.BibtexRecordReader;
import org.doublet.cli.reading.ExtraField;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.PublicationKind;
import org.doublet.cli.reading.RecordPart;
import org.doublet.text.TextCleaner;

/** Makes a BibTeX entry of a record in another format. */
final class BibtexFields {
  /** The fields of BibTeX and biblatex that describe a publication. Any other adds up. */
  static final Set<String> DESCRIBING =
      Set.of(
          ("title subtitle shorttitle titleaddon origtitle author editor translator year month day"
                  + " date urldate journal journaltitle shortjournal booktitle eventtitle series"
                  + " volume number issue pages chapter edition publisher address location school"
                  + " institution organization howpublished type language langid abstract doi"
                  + " eprint eprinttype eprintclass archiveprefix primaryclass key owner timestamp"
                  + " crossref xref xdata options related")
              .split(" ", -1));

  private static final String[] SPECIAL = {"\\", "{", "}", "~", "^", "&", "%", "$", "#", "_"};
  private static final String[] ESCAPED = {
    "\\textbackslash{}",
    "\\textbraceleft{}",
    "\\textbraceright{}",
    "\\textasciitilde{}",
    "\\textasciicircum{}",
    "\\&",
    "\\%",
    "\\$",
    "\\#",
    "\\_"
  };

  /** An accent, an escape, a command at a brace, or braces that guard capitals. */
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\[\"'`^~&%_]|\\\\\\p{L}+\\{|[{$]\\\\\\p{L}|\\{\\p{Lu}(?:\\}\\p{L}|\\p{L}[^{}]*\\})");

  /** BibTeX's field, or the usual one where it has none, and ours. */
  private static final List<String> PLAIN_FIELDS =
      List.of(
          ("volume number=issue edition part series language isbn issn oclc lccn pmid"
                  + " origtitle=original_title qualifier affiliation")
              .split(" ", -1));

  private final List<RecordPart> parts = new ArrayList<>();

  private BibtexFields() {}

  /** The entry, still without its key. */
  static List<RecordPart> of(CitedRecord record, WritingNotes notes) {
    BibtexFields entry = new BibtexFields();
    String type = record.isMastersThesis() ? "mastersthesis" : record.kind().bibtexType();
    entry.parts.add(new RecordPart(BibtexRecordReader.KEY, "", "@" + type + "{"));
    entry.describe(record, type);
    entry.addExtras(record);
    record.unplaced(notes).forEach(entry::addOwn);
    entry.parts.add(RecordPart.syntax("\n}\n\n"));
    return entry.parts;
  }

  private void describe(CitedRecord record, String type) {
    add("title", "title", escaped(record.text("title")));
    add("author", "authors", people(record.people("authors")));
    add("editor", "editors", people(record.people("editors")));
    add("year", "year", escaped(record.year()));
    add(type.equals("article") ? "journal" : "booktitle", "venue", escaped(record.text("venue")));
    add("pages", "pages", escaped(String.join("--", record.pages())));
    // A thesis and a report must name the body that issued them, which RIS calls the publisher.
    String body =
        type.endsWith("thesis") ? "school" : type.equals("techreport") ? "institution" : "";
    boolean issued = !body.isEmpty() && record.text("organization").isEmpty();
    add(issued ? body : "publisher", "publisher", escaped(record.text("publisher")));
    add(
        body.isEmpty() ? "organization" : body,
        "organization",
        escaped(record.text("organization")));
    for (String names : PLAIN_FIELDS) {
      String ours = names.substring(names.indexOf('=') + 1);
      add(StringUtils.substringBefore(names, "="), ours, escaped(record.text(ours)));
    }
    add("abstract", "abstract", escaped(record.summary()));
    add("doi", "doi", verbatim(record.text("doi")));
    add("eprint", "arxiv", verbatim(record.text("arxiv")));
    add("archiveprefix", "", record.text("arxiv").isEmpty() ? "" : "arXiv");
    // BibTeX prints the type of a thesis or report only.
    boolean typed = !body.isEmpty() || record.kind() == PublicationKind.GENERIC;
    add(typed ? "type" : "document_type", "", escaped(record.genre()));
  }

  private void addExtras(CitedRecord record) {
    List<Integer> date = record.date();
    if (date.size() > 1) {
      String month = PartialDate.monthName(date.get(1));
      parts.add(new RecordPart("month", month, ",\n  month = " + month));
      add("date", "year", date.size() > 2 ? PartialDate.text(date, "-") : "");
    }
    for (ExtraField extra : ExtraField.values()) {
      String name = extra.nameIn(OriginalForm.BIBTEX);
      List<String> values = record.extra(extra);
      switch (extra) {
        case SUMMARY, GENRE, PARALLEL_NAME, CONTRIBUTOR -> {}
        case DATE, MONTH -> addOwn(name, date.size() > 1 ? "" : String.join("; ", values));
        case NOTES -> add(name, "", escaped(String.join("; ", record.notes(OriginalForm.BIBTEX))));
        case TRANSLATOR -> add(name, "", people(values));
        case FILE ->
            add(
                name,
                "",
                String.join(";", values)
                    .replace("{", "%7B")
                    .replace("}", "%7D")
                    .replaceFirst("\\\\$", "/"));
        case URL -> {
          for (int i = 0; i < values.size(); i++) {
            add(name + (i == 0 ? "" : Integer.toString(i + 1)), "", verbatim(values.get(i)));
          }
        }
        case ACCESSED -> values.stream().limit(1).forEach(day -> add(name, "", isoDate(day)));
        default -> {
          boolean commas = extra == ExtraField.KEYWORDS || extra == ExtraField.LABEL;
          String gap =
              commas && values.stream().noneMatch(v -> v.matches(".*[,;].*")) ? ", " : "; ";
          String value = escaped(String.join(gap, values));
          int namesake = PartJoiner.lastIndex(parts, name);
          if (namesake < 0 || !parts.get(namesake).value().equals(value)) {
            add(namesake < 0 ? name : "other_" + name, "", value);
          }
        }
      }
    }
  }

  /** A column becomes a field under its own name, unless BibTeX would take it for something. */
  private void addOwn(String column, String value) {
    String name = column.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
    name = StringUtils.strip(name, "_");
    boolean clashes = DESCRIBING.contains(name) && !name.equals("month");
    while (clashes || !name.matches("[a-z].*") || PartJoiner.lastIndex(parts, name) >= 0) {
      name = "other_" + name;
      clashes = false;
    }
    add(name, "", escaped(value));
  }

  private void add(String name, String field, String value) {
    if (!value.isEmpty()) {
      parts.add(new RecordPart(name, value, ",\n  " + name + " = {" + value + "}", field));
    }
  }

  private static String isoDate(String date) {
    List<Integer> parts = PartialDate.parts(date);
    return parts.size() > 1 ? PartialDate.text(parts, "-") : escaped(date);
  }

  /**
   * Braces keep a name whole that BibTeX would split or refuse. RIS ends such a name in a comma.
   */
  private static String people(List<String> names) {
    return names.stream()
        .map(BibtexFields::escaped)
        .map(
            name ->
                name.contains(" and ")
                        || name.endsWith(",")
                        || StringUtils.countMatches(name, ',') > 2
                    ? "{" + StringUtils.stripEnd(name, ",") + "}"
                    : name)
        .collect(Collectors.joining(" and "));
  }

  private static String escaped(String text) {
    String plain = LATEX.matcher(text).find() ? TextCleaner.clean(text) : text;
    return StringUtils.replaceEach(plain, SPECIAL, ESCAPED);
  }

  private static String verbatim(String link) {
    return link.replace("\\", "%5C").replace("{", "%7B").replace("}", "%7D");
  }
}
