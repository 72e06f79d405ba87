package org.doublet.cli.reading;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of publication that RIS and BibTeX have codes for. The first that fits counts. */
public enum PublicationKind {
  SOUND("Sound recording", "SOUND", "misc", "sound|audio|spoken|^song$"),
  VIDEO("Video recording", "VIDEO MPCT", "misc", "video|film|motion"),
  SCORE("Musical score", "MUSIC", "misc", "score|notated"),
  MAP("Map", "MAP", "misc", "\\bmap|cartograph"),
  NEWS("Newspaper article", "NEWS", "article", "newspaper"),
  JOURNAL(
      "Journal article",
      "JOUR EJOUR MGZN JFULL",
      "article",
      "journal.?article|article-journal|book review"),
  THESIS("Thesis", "THES", "phdthesis", "thesis|dissertation"),
  CHAPTER(
      "Book chapter", "CHAP ECHAP", "incollection", "chapter|book.?section|in(book|collection)"),
  PAPER(
      "Conference paper", "CPAPER CONF", "inproceedings", "conference|proceedings.|inproceedings"),
  ARTICLE("Article", "JOUR", "article", "article|case report"),
  REPORT("Report", "RPRT", "techreport", "report"),
  BOOK("Book", "BOOK EBOOK EDBOOK", "book", "book|monograph|proceedings"),
  PATENT("Patent", "PAT", "misc", "patent"),
  DATA("Dataset", "DATA", "misc", "data.?set"),
  WEB("Web page", "ELEC WEB", "misc", "web.?page|^online$|^electronic$"),
  UNPUBLISHED("Unpublished work", "UNPB", "unpublished", "unpublished|manuscript"),
  STANDARD("Standard", "STAND", "misc", "^stand(ard)?$"),
  SOFTWARE("Computer program", "COMP", "misc", "^comp$|software|computer program"),
  GENERIC("Generic", "GEN", "misc", "generic|misc");

  private final String label;
  private final String risCodes;
  private final String bibtexType;
  private final Pattern words;

  PublicationKind(String label, String risCodes, String bibtexType, String words) {
    this.label = label;
    this.risCodes = " " + risCodes + " ";
    this.bibtexType = bibtexType;
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  /** The kind that the text of a type field speaks of. */
  public static Optional<PublicationKind> of(String type) {
    return Stream.of(values()).filter(kind -> kind.words.matcher(type).find()).findFirst();
  }

  /** A code of RIS or Web of Science in words; any other type as it is. */
  static String spelledOut(String type) {
    String code = Map.of("J", "JOUR", "C", "CONF", "P", "PAT").getOrDefault(type, type);
    return Stream.of(values())
        // The ids of records are hashes of their types too, and these two always stood as codes.
        .filter(
            kind ->
                kind != STANDARD
                    && kind != SOFTWARE
                    && kind.risCodes.contains(" " + code + " ")
                    && !code.contains(" "))
        .map(kind -> kind.label)
        .findFirst()
        .orElse(type);
  }

  public String label() {
    return label;
  }

  public String risCode() {
    return risCodes.substring(1, risCodes.indexOf(' ', 1));
  }

  public String cslType() {
    return switch (this) {
      case SOUND -> "song";
      case VIDEO -> "motion_picture";
      case SCORE -> "musical_score";
      case NEWS -> "article-newspaper";
      case JOURNAL, ARTICLE -> "article-journal";
      case PAPER -> "paper-conference";
      case DATA -> "dataset";
      case WEB -> "webpage";
      case UNPUBLISHED -> "manuscript";
      case GENERIC -> "document";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  public String bibtexType() {
    return bibtexType;
  }
}
