package org.doublet.solr.facet;

import java.util.Arrays;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.DocSet;
import org.doublet.group.Grouping;

/** The docs that facets count, laid out once for all their fields. */
final class FacetDomain {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** Ascending. */
  final int[] docs;

  /** By the position of a doc: 1 if it is a member of a group, else 0. */
  final byte[] isMember;

  /** The members, group after group, each by its place among the members in doc order. */
  final int[] members;

  /** The group of each of those. */
  final int[] groups;

  FacetDomain(DocSet set, BucketMaker maker) {
    docs = new int[set.size()];
    isMember = new byte[docs.length];
    int[] found = new int[docs.length + 1];
    int count = 0;
    DocIterator each = set.iterator();
    for (int i = 0; i < docs.length; i++) {
      docs[i] = each.nextDoc();
      int slot = maker.groups().slotOf(docs[i]);
      found[count] = slot;
      isMember[i] = (byte) (~slot >>> (Integer.SIZE - 1));
      count += isMember[i];
    }
    Grouping grouping = maker.groups().grouping();
    long[] placed = new long[count];
    int highest = 0;
    for (int member = 0; member < count; member++) {
      found[member] = grouping.groupAt(found[member]);
      int place = maker.place(found[member]);
      placed[member] = (long) place << Integer.SIZE | member;
      highest |= place;
    }
    long[] sorted = sortByUpperHalf(placed, highest);
    members = new int[count];
    groups = new int[count];
    for (int i = 0; i < count; i++) {
      members[i] = (int) sorted[i];
      groups[i] = found[members[i]];
    }
  }

  /** A radix sort, because a broad search has millions of members. */
  private static long[] sortByUpperHalf(long[] values, int highest) {
    if (values.length < DIGITS / DIGIT_BITS) {
      Arrays.sort(values);
      return values;
    }
    long[] from = values;
    long[] to = new long[values.length];
    for (int done = 0; (long) highest >>> done != 0; done += DIGIT_BITS) {
      int shift = Integer.SIZE + done;
      int[] next = new int[DIGITS + 1];
      for (long value : from) {
        next[((int) (value >>> shift) & (DIGITS - 1)) + 1]++;
      }
      for (int digit = 0; digit < DIGITS; digit++) {
        next[digit + 1] += next[digit];
      }
      for (long value : from) {
        to[next[(int) (value >>> shift) & (DIGITS - 1)]++] = value;
      }
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }
}
