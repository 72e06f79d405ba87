package org.doublet.tools.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of publication that RIS and BibTeX have codes for. The first that fits counts. */
public enum PublicationKind {
  SOUND("Sound recording", "SOUND", "misc", "sound|audio|spoken"),
  VIDEO("Video recording", "VIDEO MPCT", "misc", "video|film|motion"),
  SCORE("Musical score", "MUSIC", "misc", "score|notated"),
  MAP("Map", "MAP", "misc", "\\bmap|cartograph"),
  NEWS("Newspaper article", "NEWS", "article", "newspaper"),
  JOURNAL("Journal article", "JOUR EJOUR MGZN JFULL", "article", "journal.?article|book review"),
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
  WEB("Web page", "ELEC WEB", "misc", "web.?page"),
  UNPUBLISHED("Unpublished work", "UNPB", "unpublished", "unpublished|manuscript"),
  GENERIC("Generic", "GEN", "misc", "generic|misc");

  private final String label;
  private final List<String> risCodes;
  private final String bibtexType;
  private final Pattern words;

  PublicationKind(String label, String risCodes, String bibtexType, String words) {
    this.label = label;
    this.risCodes = List.of(risCodes.split(" "));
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
        .filter(kind -> kind.risCodes.contains(code))
        .map(kind -> kind.label)
        .findFirst()
        .orElse(type);
  }

  public String label() {
    return label;
  }

  public String risCode() {
    return risCodes.get(0);
  }

  public String bibtexType() {
    return bibtexType;
  }
}
