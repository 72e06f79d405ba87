package org.doublet.catalogue;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/**
 * A title as typed, parted from what sources put into it: notes, an edition, a series, a byline.
 */
public final class TitleStatement {
  private static final Set<String> BYLINES = WordLists.of("byline");
  private static final Set<String> DATABASE_NOTES = WordLists.of("note.database");
  private static final Set<String> RETRACTED = WordLists.of("note.retracted");
  private static final Set<String> ARTICLES = WordLists.of("work.article");
  private static final Set<String> EDITIONS = WordLists.of("edition.label");
  private static final Pattern LEADING_MARK =
      Pattern.compile("[\\[(]?([\\p{L} ]{9,21})(?:[:\\])]| [-–—] )[: ]*");
  private static final Pattern TRAILING_EDITION =
      Pattern.compile("[.,:;–-] +((?:[\\p{L}\\d]+\\.?,? ){1,4}\\p{L}+)\\.?$");
  private static final Pattern TRAILING_SERIES =
      Pattern.compile(" \\((\\p{L}[^()\\d]+?),? (?:Book |Band |#)(\\d{1,3})\\)$");
  private static final Pattern BARE_VOLUME = Pattern.compile("\\d{1,2}(?:, \\p{L}|[ ./]*$)");
  private static final int LONGEST_ABBREVIATION = 4;
  private static final int MOST_EDITION_WORDS = 5;

  String title;
  String medium = "";
  String edition = "";
  String series = "";
  String part = "";
  List<String> byline = List.of();
  private String otherScript = "";
  private boolean retracted;

  private TitleStatement(String title) {
    this.title = title;
  }

  /**
   * Reads a title.
   *
   * @param creators the folded names in the record, by which a byline is known
   * @param contained whether the item is part of a journal or book, whose titles carry no series
   */
  public static TitleStatement read(String typed, String creators, boolean contained) {
    TitleStatement statement = new TitleStatement(typed);
    if (!isPlain(typed)) {
      statement.title = TextCleaner.clean(typed);
      statement.takeLeadingMark();
      statement.takeBracketedNotes(contained);
      statement.takeOtherScript();
      if (!contained && WritingSystem.of(statement.title) == WritingSystem.UNSPACED) {
        UnspacedTitle.takeApart(statement);
      } else {
        statement.dropByline(creators, contained);
        statement.takeTrailingSeries(contained);
      }
    }
    if (!contained) {
      statement.takeTrailingEdition();
      statement.labelBareVolume();
      statement.restoreFiledArticle();
    }
    return statement;
  }

  /** The title proper with its subtitle, still as typed. */
  public String title() {
    return title;
  }

  /** The same title in another script, where one follows an equals sign. */
  public String otherScript() {
    return otherScript;
  }

  /** The folded notes on the medium, such as "electronic resource". */
  public String medium() {
    return medium;
  }

  public String edition() {
    return edition;
  }

  public String series() {
    return series;
  }

  /**
   * The volume marks of a title in an unspaced script, which has no labels to find them by later.
   */
  public String part() {
    return part;
  }

  /** The names, and perhaps the publisher and the year, that follow an unspaced title. */
  public List<String> byline() {
    return byline;
  }

  public boolean isRetracted() {
    return retracted;
  }

  private static boolean isPlain(String title) {
    for (int i = 0; i < title.length(); i++) {
      char c = title.charAt(i);
      if (c >= '\u2e80' || c == '[' || c == '(' || c == '/' || c == '=') {
        return false;
      }
    }
    return !title.regionMatches(true, 0, "retract", 0, 7)
        && !title.regionMatches(true, 0, "withdraw", 0, 8);
  }

  private void takeLeadingMark() {
    Matcher mark = LEADING_MARK.matcher(title);
    if (mark.lookingAt()
        && mark.end() < title.length()
        && RETRACTED.contains(TextCleaner.fold(mark.group(1)))) {
      retracted = true;
      title = title.substring(mark.end());
    }
  }

  private void takeBracketedNotes(boolean contained) {
    for (int open = 1; open < title.length(); open++) {
      char c = title.charAt(open);
      if (c == '[' || c == '(') {
        int close = title.indexOf(c == '[' ? ']' : ')', open);
        int end = close < 0 ? title.length() : close + 1;
        String note = TextCleaner.fold(title.substring(open, end));
        if (isDatabaseNote(note)) {
          retracted |= note.startsWith("retract");
          title = title.substring(0, open); // Such a note runs to the end, with brackets inside.
        } else if (c == '['
            ? takeNote(note, contained)
            : !contained && isAside(note, end) && takeNote(note, false)) {
          title = title.substring(0, open) + title.substring(end);
          open--;
        }
      }
    }
  }

  private static boolean isDatabaseNote(String note) {
    return RETRACTED.contains(note)
        || DATABASE_NOTES.stream().anyMatch(start -> (note + " ").startsWith(start + " "));
  }

  /** Round brackets within a title hold its own words, such as the "(CD)" of a disease. */
  private boolean isAside(String note, int end) {
    return note.length() > 2 && StringUtils.containsOnly(title.substring(end), " ./");
  }

  private boolean takeNote(String note, boolean contained) {
    boolean ofEdition = !contained && isEdition(TextCleaner.words(note));
    boolean ofMedium = FormReader.isMediumNote(note);
    edition = ofEdition ? note : edition;
    medium = ofMedium ? medium + " " + note : medium;
    return ofEdition || ofMedium;
  }

  private static boolean isEdition(List<String> words) {
    return words.size() > 1
        && words.size() <= MOST_EDITION_WORDS
        && EDITIONS.contains(words.get(words.size() - 1));
  }

  private void takeTrailingEdition() {
    String text = StringUtils.stripEnd(title, " ./");
    String last = text.substring(text.lastIndexOf(' ') + 1);
    if (last.length() > 1
        && "eaEAé".indexOf(last.charAt(0)) >= 0
        && EDITIONS.contains(TextCleaner.fold(last))) {
      Matcher found = TRAILING_EDITION.matcher(text);
      if (found.find()) {
        edition = found.group(1);
        title = text.substring(0, found.start());
      }
    }
  }

  /** The book trade writes "Title (Name of the Series Book 4)" or "Title (Series, #4)". */
  private void takeTrailingSeries(boolean contained) {
    Matcher found = TRAILING_SERIES.matcher(title);
    if (!contained
        && title.endsWith(")")
        && found.find()
        && found.start() > 0
        && !VolumeMarks.isLabel(TextCleaner.fold(found.group(1)))) {
      series = found.group(1) + " ; " + found.group(2);
      title = title.substring(0, found.start());
    }
  }

  /** Vendors file a title as "Verwandlung, Die" or "Avare (L')". A last "A" is rather a label. */
  private void restoreFiledArticle() {
    int mark = Math.max(title.lastIndexOf(','), title.lastIndexOf('('));
    if (mark > 0 && title.length() - mark <= ", Eine.".length()) {
      String article = StringUtils.strip(title.substring(mark), ",(). ");
      boolean elided = article.endsWith("'");
      if (article.length() > 1 && ARTICLES.contains(TextCleaner.fold(article))) {
        title = article + (elided ? "" : " ") + title.substring(0, mark).strip();
      }
    }
  }

  /** ISBD gives a volume no label: "Les misérables. 2, Cosette". */
  private void labelBareVolume() {
    for (int stop = title.indexOf(". "); stop > 0; stop = title.indexOf(". ", stop + 1)) {
      if (stop + 2 < title.length() && Character.isDigit(title.charAt(stop + 2))) {
        String before = TextCleaner.fold(title.substring(title.lastIndexOf(' ', stop) + 1, stop));
        if (before.length() > LONGEST_ABBREVIATION
            && !VolumeMarks.isLabel(before)
            && BARE_VOLUME.matcher(title).region(stop + 2, title.length()).lookingAt()) {
          title = title.substring(0, stop) + ". vol" + title.substring(stop + 1);
          return;
        }
      }
    }
  }

  private void takeOtherScript() {
    int sign = title.indexOf(" = ");
    if (sign > 0
        && WritingSystem.of(title.substring(0, sign)) != WritingSystem.of(title.substring(sign))) {
      otherScript = title.substring(sign + 3);
      title = title.substring(0, sign);
    }
  }

  private void dropByline(String creators, boolean contained) {
    int slash = title.indexOf(" / ");
    if (slash < 1) {
      return;
    }
    String after = TextCleaner.fold(title.substring(slash));
    List<String> words = TextCleaner.words(after);
    boolean named = !contained && !words.isEmpty() && BYLINES.contains(words.get(0));
    List<String> names = List.of(StringUtils.split(creators, " ,;"));
    for (String word : words) {
      named |= word.length() > 3 && names.contains(word);
    }
    // The title of one volume may follow the byline of its set.
    if (named && VolumeMarks.inTitle(after).isEmpty()) {
      title = title.substring(0, slash);
    }
  }
}
