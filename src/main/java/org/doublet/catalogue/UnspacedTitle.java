package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/**
 * Takes apart a Japanese or Chinese title, in which spaces and brackets part not words but the
 * title, its subtitle, the volume, the edition and the series.
 */
final class UnspacedTitle {
  private static final Set<String> SERIES = WordLists.of("series.suffix");
  private static final Set<String> MATERIALS = WordLists.of("note.material");
  private static final String BREAKS = " /:;-−–—―~〜=";
  private static final String OPENING = "([〔<〈【";
  private static final String CLOSING = ")]〕>〉】";
  private static final Pattern ATTACHED_MARK =
      Pattern.compile(
          "(?:第[0-9一二三四五六七八九十]+[巻卷冊册集部輯辑]|(?<=[^\\x00-\\x7f第])[0-9]{1,3}|[上中下][巻卷冊册])$");
  private static final Pattern READING =
      Pattern.compile("(?:[ァ-ー]+ )+[ノニヲトデワガ] (?:[ァ-ー]+ )+(?=[^ァ-ー ])");
  private static final int LONGEST_EDITION = 6;

  private final TitleStatement statement;
  private final StringJoiner title = new StringJoiner(" : ");
  private final StringJoiner marks = new StringJoiner(" ");
  private final StringJoiner series = new StringJoiner(" ");

  /** Whether the last piece was of the series, so that a number now is the item's place in it. */
  private boolean inSeries;

  private UnspacedTitle(TitleStatement statement) {
    this.statement = statement;
  }

  static void takeApart(TitleStatement statement) {
    UnspacedTitle reader = new UnspacedTitle(statement);
    String text = reader.withoutByline(statement.title);
    Matcher reading = READING.matcher(text);
    reader.read(reading.lookingAt() ? text.substring(reading.end()) : text);
    if (reader.title.length() > 0) {
      statement.title = reader.title.toString();
      statement.part = reader.marks.toString();
      statement.series = reader.series.toString();
    }
  }

  private String withoutByline(String text) {
    List<String> pieces = TextCleaner.split(text, '/');
    for (int i = 1; i < pieces.size(); i++) {
      if (StringUtils.stripEnd(pieces.get(i), CLOSING + " ").matches(".{2,}[著編訳译]")) {
        statement.byline = pieces.subList(i, pieces.size());
        return String.join("/", pieces.subList(0, i));
      }
    }
    return text;
  }

  private void read(String text) {
    int start = 0;
    while (start < text.length()) {
      int open = StringUtils.indexOfAny(text.substring(start), OPENING);
      open = open < 0 ? text.length() : start + open;
      pieces(text.substring(start, open)).forEach(this::take);
      int close =
          open == text.length()
              ? -1
              : text.indexOf(CLOSING.charAt(OPENING.indexOf(text.charAt(open))), open);
      close = close < 0 ? text.length() : close;
      if (open < close) {
        takeBracketed(text.substring(open + 1, close), text.charAt(open) == '[');
      }
      start = close + 1;
    }
  }

  private void takeBracketed(String text, boolean square) {
    List<String> pieces = pieces(text);
    boolean marksOnly = pieces.stream().noneMatch(piece -> VolumeMarks.unspaced(piece).isEmpty());
    boolean ofSeries =
        (square && !marksOnly && !isEdition(text))
            || pieces.stream().anyMatch(UnspacedTitle::isSeries);
    if (title.length() == 0 && MATERIALS.contains(text.strip())) {
      return;
    }
    if (ofSeries && title.length() > 0) {
      pieces.forEach(series::add);
      inSeries = true;
    } else {
      pieces.forEach(this::take);
    }
  }

  private void take(String piece) {
    String mark = VolumeMarks.unspaced(piece);
    if (title.length() == 0) {
      takeTitle(piece);
    } else if (isSeries(piece) || (inSeries && isSeriesNumber(piece))) {
      series.add(piece);
      inSeries = true;
    } else if (!mark.isEmpty()) {
      marks.add(mark);
    } else if (isEdition(piece)) {
      statement.edition = piece;
    } else if (MATERIALS.contains(piece)) {
      statement.medium += " " + piece;
    } else {
      inSeries = false;
      takeTitle(piece);
    }
  }

  private void takeTitle(String piece) {
    Matcher attached = ATTACHED_MARK.matcher(piece);
    // A bare number ends many a subtitle, so it marks a volume only after the main title.
    if (attached.find()
        && attached.start() > 0
        && (title.length() == 0 || WritingSystem.hasUnspaced(attached.group()))) {
      String mark = VolumeMarks.unspaced(attached.group());
      if (!mark.isEmpty()) {
        title.add(piece.substring(0, attached.start()));
        marks.add(mark);
        return;
      }
    }
    title.add(piece);
  }

  /** Latin words keep the spaces and hyphens between them, as part of one piece. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean latin =
          i > 0
              && i + 1 < text.length()
              && isLatin(text.charAt(i - 1))
              && isLatin(text.charAt(i + 1));
      if (i == text.length() || (BREAKS.indexOf(text.charAt(i)) >= 0 && !latin)) {
        String piece = StringUtils.strip(text.substring(start, i), " .,。、");
        if (!piece.isEmpty()) {
          pieces.add(piece);
        }
        start = i + 1;
      }
    }
    return pieces;
  }

  private static boolean isLatin(char c) {
    return c < 128 && Character.isLetter(c);
  }

  private static boolean isSeries(String piece) {
    return SERIES.stream().anyMatch(piece::contains);
  }

  /** "1040", "Aき2", "カ" or "新赤版": short, or with a digit, but not a volume such as "下" or "第2巻". */
  private static boolean isSeriesNumber(String piece) {
    boolean digits = piece.chars().anyMatch(Character::isDigit);
    boolean volume = WritingSystem.hasUnspaced(piece) && !VolumeMarks.unspaced(piece).isEmpty();
    return !volume
        && (piece.length() <= 1
            || (piece.length() <= 7
                && (digits || piece.endsWith("版") || !WritingSystem.hasUnspaced(piece))));
  }

  private static boolean isEdition(String piece) {
    return piece.length() <= LONGEST_EDITION && piece.length() > 1 && piece.endsWith("版");
  }
}
