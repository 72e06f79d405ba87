package org.doublet.score.feature;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.SeriesEntry;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.Abbreviations;
import org.doublet.text.EarlySpelling;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;
import org.doublet.text.TextCleaner;

/**
 * Two records in a form in which their values can be compared. What is no evidence for this pair is
 * left out of both, so that it counts as missing rather than as agreeing or differing.
 */
final class AlignedRecords {
  /** Zenodo gives each version of a deposit, and the deposit as a whole, a DOI of its own. */
  private static final String DOI_PER_VERSION = "10.5281/";

  PreparedRecord a;
  PreparedRecord b;

  private AlignedRecords(PreparedRecord a, PreparedRecord b) {
    this.a = a;
    this.b = b;
  }

  /** The records under one reading, and no more: enough to reject most pairs. */
  static AlignedRecords read(PreparedRecord a, PreparedRecord b, RecordReading reading) {
    // Read differently, the same values would seem to differ.
    AlignedRecords pair =
        FirstFormat.holds(a) || FirstFormat.holds(b)
            ? new AlignedRecords(FirstFormat.of(a), FirstFormat.of(b))
            : new AlignedRecords(a, b);
    if (reading == RecordReading.CATALOGUE) {
      ScriptBridge.alignTitles(pair);
      if (EarlySpelling.mayBeIn(Math.max(a.year(), b.year()))) {
        pair.alignEarlySpelling();
      }
    }
    return pair;
  }

  /** Aligns the other values, for a pair that is worth measuring. */
  void alignTheRest() {
    ScriptBridge.alignNames(this);
    PreparedRecord first = outOfSeries(a, b);
    b = outOfSeries(b, a);
    a = first;
    if (differInBrackets()) {
      a = a.with(withBrackets(a.title()));
      b = b.with(withBrackets(b.title()));
    }
    if (!a.volumeMarks().isEmpty()
        && a.volumeMarks().equals(b.volumeMarks())
        && !a.title().equals(b.title())) {
      a = a.with(VolumeMarks.without(a.title()));
      b = b.with(VolumeMarks.without(b.title()));
    }
    if (hasCountedPages()) {
      a = a.with(PageRange.NONE);
      b = b.with(PageRange.NONE);
    }
    if (a.form().showsMedium()
        && b.form().showsMedium()
        && a.venue().isEmpty()
        && b.venue().isEmpty()) {
      leaveOut(Role.TYPE); // "Book" and "eBook, Electronic" say nothing that the forms do not.
    }
    if (a.form().has(FormMark.ONLINE) != b.form().has(FormMark.ONLINE)) {
      leaveOutUnlessShared(Role.ISBN);
      leaveOutUnlessShared(Role.ISSN);
    }
    if (a.text(Role.DOI).startsWith(DOI_PER_VERSION)
        && b.text(Role.DOI).startsWith(DOI_PER_VERSION)
        && (a.venue().isEmpty()
            || b.venue().isEmpty()
            || VenueSimilarity.of(a.venue(), b.venue()) >= 0.5)) {
      leaveOutUnlessShared(Role.DOI);
    }
    if (a.pages().first() > 1 && a.pages().equals(b.pages())) {
      undoScanning();
    }
    if (Abbreviations.shorten(a.title().text(), b.title().text())) {
      a = a.with(b.title());
    } else if (Abbreviations.shorten(b.title().text(), a.title().text())) {
      b = b.with(a.title());
    }
  }

  void leaveOut(Role role) {
    a = a.with(role, "");
    b = b.with(role, "");
  }

  /** One cataloguer transcribes "Vniuersall", and another writes "universall". */
  private void alignEarlySpelling() {
    Map<String, String> spellings = new HashMap<>();
    for (String word : TextCleaner.words(a.title().text() + " " + b.title().text())) {
      spellings.merge(
          EarlySpelling.fold(word), word, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
    a = a.with(respelt(a.title(), spellings));
    b = b.with(respelt(b.title(), spellings));
    if (EarlySpelling.fold(a.text(Role.AUTHORS)).equals(EarlySpelling.fold(b.text(Role.AUTHORS)))) {
      String either = Collections.max(List.of(a.text(Role.AUTHORS), b.text(Role.AUTHORS)));
      a = a.with(Role.AUTHORS, either);
      b = b.with(Role.AUTHORS, either);
    }
  }

  private static FoldedTitle respelt(FoldedTitle title, Map<String, String> spellings) {
    String text =
        TextCleaner.words(title.text()).stream()
            .map(word -> spellings.getOrDefault(EarlySpelling.fold(word), word))
            .collect(Collectors.joining(" "));
    int main = title.mainLength() == title.text().length() ? text.length() : title.mainLength();
    return new FoldedTitle(text, Math.min(main, text.length()), title.parallel());
  }

  /**
   * "Series. Vol. 9, Own title" as "Own title", if the other record is that number of that series.
   */
  private static PreparedRecord outOfSeries(PreparedRecord record, PreparedRecord other) {
    if (other.text(Role.SERIES).isEmpty() || !other.volumeMarks().isEmpty()) {
      return record;
    }
    for (SeriesEntry series : SeriesEntry.read(other.text(Role.SERIES))) {
      String opening = series.name() + " ";
      if (record.title().text().startsWith(opening)
          && !other.title().text().startsWith(opening)
          && (record.volumeMarks().isEmpty()
              || record.volumeMarks().equals(TextCleaner.words(series.numbers())))) {
        String own = StringUtils.removeStart(VolumeMarks.without(record.title()).text(), opening);
        own = StringUtils.removeStart(own, series.numbers() + " ");
        if (!own.equals(series.name()) && !own.isEmpty()) {
          return record.unnumbered(new FoldedTitle(own, own.length(), ""));
        }
      }
    }
    return record;
  }

  /** Scanning confuses "rn" with "m", and digits with the letters that they look like. */
  private void undoScanning() {
    if (!a.title().equals(b.title())
        && unscanned(a.title().text()).equals(unscanned(b.title().text()))) {
      FoldedTitle either = a.title().text().compareTo(b.title().text()) < 0 ? a.title() : b.title();
      a = a.with(either);
      b = b.with(either);
    }
  }

  private static String unscanned(String text) {
    return text.replace("rn", "m").replace('1', 'l').replace('0', 'o');
  }

  private void leaveOutUnlessShared(Role role) {
    if (ValueComparators.overlap(a.text(role), b.text(role)) == 0) {
      leaveOut(role);
    }
  }

  /** Two unlike notes after one title are no translations of it, but tell its parts apart. */
  private boolean differInBrackets() {
    String x = a.title().parallel();
    String y = b.title().parallel();
    return !x.isEmpty()
        && !y.isEmpty()
        && !x.equals(y)
        && a.title().text().equals(b.title().text())
        && a.venue().isEmpty()
        && b.venue().isEmpty();
  }

  private static FoldedTitle withBrackets(FoldedTitle title) {
    return new FoldedTitle(title.text() + " " + title.parallel(), title.mainLength(), "");
  }

  /** Many proceedings and online journals start every paper on page 1, and allow all one length. */
  private boolean hasCountedPages() {
    PageRange pages = a.pages();
    return pages.first() == 1
        && pages.length() > 2
        && pages.equals(b.pages())
        && !(a.venue().isEmpty() && b.venue().isEmpty());
  }
}
