package org.doublet.catalogue;

import static org.doublet.catalogue.FormMark.ARTICLE;
import static org.doublet.catalogue.FormMark.AUDIO;
import static org.doublet.catalogue.FormMark.BLURAY;
import static org.doublet.catalogue.FormMark.CASSETTE;
import static org.doublet.catalogue.FormMark.CD;
import static org.doublet.catalogue.FormMark.CONFERENCE;
import static org.doublet.catalogue.FormMark.DVD;
import static org.doublet.catalogue.FormMark.MAP;
import static org.doublet.catalogue.FormMark.ONLINE;
import static org.doublet.catalogue.FormMark.PREPRINT;
import static org.doublet.catalogue.FormMark.SCORE;
import static org.doublet.catalogue.FormMark.TEXT;
import static org.doublet.catalogue.FormMark.VHS;
import static org.doublet.catalogue.FormMark.VIDEO;
import static org.doublet.catalogue.FormMark.VINYL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.doublet.text.RecordNumbers;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/** Gathers what a record's folded values show of its {@link ItemForm}. */
public final class FormReader {
  private static final Map<String, Integer> MARKS = new HashMap<>();
  private static final Set<String> PHRASE_STARTS = new HashSet<>();
  private static final Set<String> SERVERS = WordLists.of("preprint.server");
  private static final Set<String> MEETINGS = WordLists.of("venue.meeting");
  private static final int LONGEST_PHRASE = 3;

  /** Books count their pictures, and are about software. */
  private static final int PHYSICAL =
      (ItemForm.MEDIA & ~FormMark.bits(FormMark.DATA, FormMark.PICTURE))
          | ItemForm.CARRIERS
          | ONLINE.bit();

  private static final int REMARKED = FormMark.bits(FormMark.BRAILLE, FormMark.LARGE_PRINT, ONLINE);

  static {
    for (FormMark mark : FormMark.values()) {
      if (mark != FormMark.SET && mark != FormMark.STANDS_ALONE) {
        WordLists.of("form." + mark.name().toLowerCase(Locale.ROOT))
            .forEach(phrase -> MARKS.merge(phrase, mark.bit(), (a, b) -> a | b));
      }
    }
    WordLists.of("form.none").forEach(phrase -> MARKS.put(phrase, 0));
    MARKS.keySet().stream()
        .filter(phrase -> phrase.contains(" "))
        .forEach(phrase -> PHRASE_STARTS.add(phrase.substring(0, phrase.indexOf(' '))));
  }

  private int bits;

  /** Whether folded words name a medium, a carrier or the online form, and little else. */
  static boolean isMediumNote(String folded) {
    return TextCleaner.words(folded).size() <= 4 && (marksOf(folded) & PHYSICAL) != 0;
  }

  /** Reads a type or format. */
  public FormReader type(String folded) {
    bits |= marksOf(folded);
    return this;
  }

  /** Reads a note or what an extent counts, which can show the medium but not the kind. */
  public FormReader description(String folded) {
    bits |= marksOf(folded) & PHYSICAL;
    return this;
  }

  /** Reads an edition or a count of pages, where a map or a disc is only part of the item. */
  public FormReader remark(String folded) {
    bits |= marksOf(folded) & REMARKED;
    return this;
  }

  public FormReader mark(FormMark mark, boolean applies) {
    bits |= applies ? mark.bit() : 0;
    return this;
  }

  /**
   * Reads where the item appeared.
   *
   * @param placed whether it has a volume or a first page
   */
  public FormReader outlet(
      String venue, String publisher, String doi, String arxiv, boolean placed) {
    boolean onServer = isServer(venue.isEmpty() ? publisher : venue);
    boolean inVenue = !venue.isEmpty() && !onServer;
    boolean preprint =
        onServer
            || RecordNumbers.isPreprintDoi(doi)
            || (bits & PREPRINT.bit()) != 0
            || (!arxiv.isEmpty() && !inVenue && doi.isEmpty() && !placed);
    // Some sources keep the preprint's DOI or type on the record of the article.
    if (preprint && !(inVenue && placed)) {
      bits = (bits & ~FormMark.bits(ARTICLE, CONFERENCE)) | PREPRINT.bit();
    } else {
      bits &= ~PREPRINT.bit();
      if (inVenue && (bits & (ItemForm.KINDS | ItemForm.MEDIA)) == 0) {
        mark(isMeeting(venue) ? CONFERENCE : ARTICLE, true);
      }
    }
    return this;
  }

  /** The form. A special medium outranks "book", which catalogues put beside it. */
  public ItemForm form() {
    mark(AUDIO, (bits & FormMark.bits(CD, VINYL, CASSETTE)) != 0 && (bits & VIDEO.bit()) == 0);
    bits &= (bits & FormMark.UHD.bit()) == 0 ? -1 : ~BLURAY.bit(); // "4K Ultra HD Blu-ray".
    mark(
        VIDEO,
        (bits & FormMark.bits(DVD, BLURAY, FormMark.UHD, VHS)) != 0 && (bits & AUDIO.bit()) == 0);
    int all = bits;
    if ((all & FormMark.bits(ARTICLE, PREPRINT)) != 0) {
      all &= ~(ItemForm.MEDIA | ItemForm.CARRIERS); // A video in an article is a supplement to it.
    }
    if ((all & (ItemForm.STATED_MEDIA | FormMark.bits(SCORE, MAP))) != 0) {
      all &= ~TEXT.bit();
    } else if ((all & (ItemForm.KINDS | PREPRINT.bit())) != 0) {
      all |= TEXT.bit();
    }
    return new ItemForm(all);
  }

  private static boolean isServer(String name) {
    if (name.isEmpty()) {
      return false;
    }
    if (name.contains("rxiv") || name.contains("preprint")) {
      return !isMeeting(name); // Some societies call their conference papers preprints.
    }
    int space = name.indexOf(' ');
    return SERVERS.contains(name) || (space > 0 && SERVERS.contains(name.substring(0, space)));
  }

  private static boolean isMeeting(String venue) {
    for (String word : MEETINGS) {
      int at = venue.indexOf(word);
      if (at == 0 || (at > 0 && venue.charAt(at - 1) == ' ')) {
        return true;
      }
    }
    return false;
  }

  /** The longest phrase wins, so that "journal article" is no journal and "CD-ROM" no CD. */
  private static int marksOf(String folded) {
    List<String> words = TextCleaner.words(folded);
    int marks = 0;
    int at = 0;
    while (at < words.size()) {
      int length =
          PHRASE_STARTS.contains(words.get(at)) ? Math.min(LONGEST_PHRASE, words.size() - at) : 1;
      while (length > 1 && !MARKS.containsKey(String.join(" ", words.subList(at, at + length)))) {
        length--;
      }
      String phrase =
          length == 1 ? words.get(at) : String.join(" ", words.subList(at, at + length));
      marks |= MARKS.getOrDefault(phrase, 0);
      at += length;
    }
    return marks;
  }
}
