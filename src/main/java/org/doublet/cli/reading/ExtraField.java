package org.doublet.cli.reading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What is never compared, but has a place in several formats. Where one has none, the value becomes
 * a note that starts with the label.
 */
public enum ExtraField {
  SUMMARY("Summary", "AB", "abstract", "abstract", "520 a"),
  SHORT_TITLE("Short title", "ST", "shorttitle", "title-short", ""),
  PARALLEL_TITLE("Parallel title", "TT", "titleaddon", "", "242 a"),
  PARALLEL_NAME("Parallel name", "", "", "", ""),
  TRANSLATOR("Translator", "A4", "translator", "translator", ""),
  CONTRIBUTOR("Contributor", "", "", "contributor", ""),
  ABBREVIATION("Journal abbreviation", "J2", "shortjournal", "container-title-short", ""),
  DATE("Date", "DA", "date", "", ""),
  MONTH("Month", "", "month", "", ""),
  PLACE("Place", "CY", "address", "publisher-place", ""),
  GENRE("Genre", "M3", "type", "genre", "655 a"),
  NUMBER("Number", "M1", "number", "number", "088 a"),
  CHAPTER("Chapter", "SE", "chapter", "chapter-number", ""),
  KEYWORDS("Keywords", "KW", "keywords", "keyword", "653 a"),
  NOTES("Note", "N1", "note", "note", "500 a"),
  ANNOTATION("Annotation", "RN", "annote", "annote", "590 a"),
  LABEL("Label", "LB", "groups", "", ""),
  URL("URL", "UR", "url", "URL", "856 u"),
  ACCESSED("Accessed", "Y2", "urldate", "accessed", ""),
  FILE("File", "L1", "file", "", ""),
  PMCID("PMCID", "C2", "pmcid", "PMCID", ""),
  ACCESSION("Accession number", "AN", "accession", "archive_location", "035 a"),
  DATABASE("Database", "DB", "database", "archive", ""),
  PROVIDER("Provider", "DP", "provider", "source", ""),
  CALL_NUMBER("Call number", "CN", "callnumber", "call-number", "099 a"),
  HOLDINGS("Holdings", "AV", "library", "", "852 z");

  private static final Pattern SEMICOLON = Pattern.compile("\\s*[;|]\\s*");
  private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");
  private static final Pattern BETWEEN_LINKS = Pattern.compile(";?\\s+(?=\\w+://)");

  private final String label;
  private final String ris;
  private final String bibtex;
  private final String csl;
  private final String marc;

  ExtraField(String label, String ris, String bibtex, String csl, String marc) {
    this.label = label;
    this.ris = ris;
    this.bibtex = bibtex;
    this.csl = csl;
    this.marc = marc;
  }

  public String label() {
    return label;
  }

  /** Its tag, field or variable, or "". For MARC, a tag and a subfield code. */
  public String nameIn(OriginalForm form) {
    return switch (form) {
      case RIS -> ris;
      case BIBTEX -> bibtex;
      case CSL -> csl;
      case MARC -> marc;
      default -> "";
    };
  }

  /** The items in a value of a format that cannot repeat a field. */
  List<String> items(String value) {
    Pattern gap = this == URL ? BETWEEN_LINKS : value.contains(";") ? SEMICOLON : COMMA;
    return this == URL || this == KEYWORDS || this == LABEL
        ? Stream.of(gap.split(value, -1)).filter(item -> !item.isEmpty()).toList()
        : List.of(value);
  }
}
