package org.doublet.score.feature;

import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;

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
    }
    return pair;
  }

  /** Aligns the other values, for a pair that is worth measuring. */
  void alignTheRest() {
    ScriptBridge.alignNames(this);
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
  }

  void leaveOut(Role role) {
    a = a.with(role, "");
    b = b.with(role, "");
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
