package org.doublet.cli.reading;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  ENW("EndNote tagged"),
  REFWORKS("RefWorks tagged"),
  OVID("Ovid tagged"),
  MRK("MARC mnemonic text"),
  WORKBOOK("Excel workbook"),
  TABLE("CSV");

  static final String KNOWN =
      "The known formats are MARC 21 (ISO 2709, MARCXML, JSON or .mrk), RIS, BibTeX, PubMed (nbib or"
          + " XML), Web of Science, EndNote XML and .enw, RefWorks and Ovid tagged text, MODS,"
          + " Dublin Core, CSL-JSON, Crossref, DataCite and OpenAlex JSON, JSON or JSON Lines of"
          + " objects with a title, and CSV, TSV or .xlsx with a column named title, each plain,"
          + " gzipped or zipped";

  /** Any byte of a leader may be stray, so the directory after it tells. */
  private static final Pattern LEADER =
      Pattern.compile("(?s)(?:\357\273\277)?\\s*\\d.{23}\\w{3}\\d{9}[ -~]*\036");

  private static final Pattern XML_START = Pattern.compile("\\s*<[?!\\p{L}]");
  private static final Pattern JSON_START =
      Pattern.compile("(?s)(?:\\s|//[^\n]*+|/\\*.*?\\*/)*+(?:\\[\\s*[\\[{\\]/]|\\{\\s*[\"'}/])");
  private static final Map<FileFormat, Pattern> STARTS =
      Map.of(
          RIS, Pattern.compile("\\h*TY\\h+-(?:\\h|$)"),
          NBIB, Pattern.compile("\\h*(?:PMID- ?\\d|OWN - )"),
          WOS, Pattern.compile("\\h*PT [A-Z]\\h*$"),
          BIBTEX, Pattern.compile("\\h*@\\h*[A-Za-z]+\\h*[{(]"),
          ENW, Pattern.compile("\\h*%0 \\p{L}"),
          REFWORKS, Pattern.compile("RT \\p{Lu}\\p{Ll}[\\p{L} ,/]{0,40}$"),
          OVID, Pattern.compile("\\h*<\\d+\\.?\\h?>\\h*$"),
          MRK, Pattern.compile("=(?:LDR|000)\\h"));

  final String label;

  FileFormat(String label) {
    this.label = label;
  }

  static FileFormat of(InputBytes input, String fileName) {
    if (LEADER.matcher(input.rawHead()).lookingAt()) {
      return MARC;
    }
    if (input.rawHead().startsWith("PK\3\4")) {
      return WORKBOOK;
    }
    if (input.rawHead().startsWith("\320\317\21\340")) {
      throw new UnknownFormatException(
          "It is an old or encrypted workbook: save it as .xlsx or CSV");
    }
    String head = input.head();
    if (head.isBlank()) {
      throw new UnknownFormatException("The file is empty");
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
      // Ovid numbers its records in other formats too.
      if (format.equals(Optional.of(OVID))
          && i + 1 < lines.size()
          && RIS.starts(lines.get(i + 1))) {
        return RIS;
      }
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
    throw new UnknownFormatException("Its format is unknown. " + KNOWN);
  }

  /** The format of which this line would begin a record or a table. */
  static Optional<FileFormat> startedBy(String line) {
    for (FileFormat format : values()) {
      if (format.starts(line)) {
        return Optional.of(format);
      }
    }
    return TableHeader.in(line, 0, 2).map(header -> TABLE);
  }

  boolean starts(String line) {
    Pattern start = STARTS.get(this);
    return start != null && start.matcher(line).lookingAt();
  }

  /** Text between records is skipped, so it must not hold records of another format. */
  void refuseOthers(String text, long line) {
    boolean json = text.startsWith("{\"") || text.startsWith("[{") || text.strip().equals("[");
    Optional<FileFormat> found =
        json ? Optional.of(JSON) : text.startsWith("<?xml") ? Optional.of(XML) : startedBy(text);
    if (found.isPresent() && found.get() != this && !(this == RIS && found.get() == OVID)) {
      throw RawRecord.fault(
          line,
          "%s follows %s: give each as a file of its own".formatted(found.get().label, label));
    }
  }

  void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records) throws IOException {
    switch (this) {
      case MARC -> MarcFileReader.read(input, summary, records);
      case MRK -> MnemonicMarcReader.read(input, summary, records);
      case WORKBOOK -> WorkbookReader.read(input, summary, records);
      case XML -> XmlRecordReader.read(input, summary, records);
      case JSON -> JsonRecordReader.read(input, summary, records);
      case RIS, NBIB, WOS, ENW, REFWORKS, OVID -> TaggedRecordReader.read(input, this, records);
      case BIBTEX -> BibtexRecordReader.read(input, records);
      case TABLE -> TableRecordReader.read(input, summary, records);
    }
  }
}
