package org.doublet.group;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An array whose copies share the pages that they have not changed, so a copy costs what it
 * changes. Once it has been copied or handed to other threads, it must not be changed.
 */
final class PagedInts {
  static final int PAGE = 1 << 10;
  private static final int SHIFT = Integer.numberOfTrailingZeros(PAGE);

  private final int[] blank;
  private final BitSet owned = new BitSet();
  private int[][] pages;

  /** An empty array, in which new places hold a value. */
  PagedInts(int initial) {
    blank = new int[PAGE];
    Arrays.fill(blank, initial);
    pages = new int[0][];
  }

  /** A copy. */
  PagedInts(PagedInts other) {
    blank = other.blank;
    pages = other.pages.clone();
  }

  /** Makes room for this many values. */
  void grow(int size) {
    int had = pages.length;
    int needed = (size + PAGE - 1) >>> SHIFT;
    if (needed > had) {
      pages = Arrays.copyOf(pages, needed + needed / 8);
      Arrays.fill(pages, had, pages.length, blank);
    }
  }

  int get(int index) {
    return pages[index >>> SHIFT][index & (PAGE - 1)];
  }

  void set(int index, int value) {
    grow(index + 1);
    int page = index >>> SHIFT;
    if (pages[page][index & (PAGE - 1)] != value) {
      if (!owned.get(page)) {
        pages[page] = pages[page].clone();
        owned.set(page);
      }
      pages[page][index & (PAGE - 1)] = value;
    }
  }

  /** Whether the page with this place is equal in both, which a shared page is at once. */
  boolean hasSamePage(PagedInts other, int index) {
    return Arrays.equals(pages[index >>> SHIFT], other.pages[index >>> SHIFT]);
  }
}
