package org.doublet.tools.reading;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The syntaxes that can be read, and how each is told by its content. */
enum FileFormat {
  MARC("MARC 21"),
  XML("XML"),
  JSON("JSON"),
  RIS("RIS"),
  NBIB("PubMed nbib"),
  WOS("Web of Science tagged"),
  BIBTEX("BibTeX"),
  TABLE("CSV");

  static final String KNOWN =
      "The known formats are MARC 21 (UTF-8 or MARC-8), MARCXML, MARC-in-JSON, RIS, BibTeX, PubMed"
          + " nbib, Web of Science (tagged or tab-delimited), EndNote XML, CSL-JSON, Crossref and"
          + " OpenAlex JSON, JSON, JSON Lines, and CSV or TSV with a column named title, each"
          + " plain or gzipped";

  private static final Pattern LEADER =
      Pattern.compile("(?:\357\273\277)?\\s*\\d{5}[ -~]{7}\\d{5}[ -~]*\036");
  private static final Pattern XML_START = Pattern.compile("\\s*<[?!\\p{L}]");
  private static final Pattern JSON_START =
      Pattern.compile("(?s)(?:\\s|//[^\n]*+|/\\*.*?\\*/)*+(?:\\[\\s*[\\[{\\]/]|\\{\\s*[\"'}/])");
  private static final Pattern RIS_START = Pattern.compile("\\h*TY\\h+-(?:\\h|$)");
  private static final Pattern NBIB_START = Pattern.compile("\\h*(?:PMID- ?\\d|OWN - )");
  private static final Pattern WOS_START = Pattern.compile("\\h*PT [A-Z]\\h*$");
  private static final Pattern BIBTEX_START = Pattern.compile("\\h*@\\h*[A-Za-z]+\\h*[{(]");

  final String label;

  FileFormat(String label) {
    this.label = label;
  }

  static FileFormat of(InputBytes input, String fileName) {
    if (LEADER.matcher(input.rawHead()).lookingAt()) {
      return MARC;
    }
    String head = input.head();
    if (head.isBlank()) {
      throw new IllegalArgumentException("The file is empty");
    }
    if (XML_START.matcher(head).lookingAt()) {
      return XML;
    }
    if (JSON_START.matcher(head).lookingAt()) {
      return JSON;
    }
    List<String> lines = head.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Optional<FileFormat> format = startedBy(lines.get(i));
      if (format.isPresent() && (format.get() != TABLE || i < TableHeader.LAST_LINE)) {
        return format.get();
      }
    }
    // Broken JSON is best explained by its parser.
    if (fileName.toLowerCase(Locale.ROOT).matches(".*json.?(\\.gz)?")
        && "[{".indexOf(head.stripLeading().charAt(0)) >= 0) {
      return JSON;
    }
    if (TableHeader.find(head).isPresent()) {
      return TABLE;
    }
    throw new IllegalArgumentException("Its format is unknown. " + KNOWN);
  }

  /** The format of which this line would begin a record or a table. */
  static Optional<FileFormat> startedBy(String line) {
    if (RIS_START.matcher(line).lookingAt()) {
      return Optional.of(RIS);
    } else if (NBIB_START.matcher(line).lookingAt()) {
      return Optional.of(NBIB);
    } else if (WOS_START.matcher(line).lookingAt()) {
      return Optional.of(WOS);
    } else if (BIBTEX_START.matcher(line).lookingAt()) {
      return Optional.of(BIBTEX);
    }
    return TableHeader.in(line, 0, 2).map(header -> TABLE);
  }

  /** Text between records is skipped, so it must not hold records of another format. */
  void refuseOthers(String text, long line) {
    boolean json = text.startsWith("{\"") || text.startsWith("[{") || text.strip().equals("[");
    Optional<FileFormat> found =
        json ? Optional.of(JSON) : text.startsWith("<?xml") ? Optional.of(XML) : startedBy(text);
    if (found.isPresent() && found.get() != this) {
      throw RawRecord.fault(
          line,
          "%s follows %s: give each as a file of its own".formatted(found.get().label, label));
    }
  }

  void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records) throws IOException {
    switch (this) {
      case MARC -> MarcFileReader.read(input, records);
      case XML -> XmlRecordReader.read(input, summary, records);
      case JSON -> JsonRecordReader.read(input, summary, records);
      case RIS, NBIB, WOS -> TaggedRecordReader.read(input, this, records);
      case BIBTEX -> BibtexRecordReader.read(input, records);
      case TABLE -> TableRecordReader.read(input, summary, records);
    }
  }
}
