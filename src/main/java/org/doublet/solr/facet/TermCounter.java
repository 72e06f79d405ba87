package org.doublet.solr.facet;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Counts a field's doc values in one pass, as Solr's method {@code fc} does. It notes the values of
 * members on the way, and then takes back those that another member of the group has brought.
 */
final class TermCounter {
  private static final int MISSING = 0;

  /** With this many terms to a doc, hashing those that occur beats a table of all. */
  private static final int SPARSE = 64;

  private final FacetDomain domain;
  private final FieldValues values;
  private final TermOptions options;

  /** The cell of each key; null where a key's cell is the key plus one. */
  private final @Nullable LongIntHashMap cellsByKey;

  private int[] counts;

  /** The cells of one member after another, in doc order. */
  private int[] noted;

  private final int[] starts;
  private int size;
  private int kept;
  private int member;

  private TermCounter(FacetDomain domain, FieldValues values, TermOptions options) {
    this.domain = domain;
    this.values = values;
    this.options = options;
    boolean hashed =
        values.range() < 0
            || (options.mincount() > 0 && values.range() / SPARSE > domain.docs.length);
    cellsByKey = hashed ? new LongIntHashMap() : null;
    counts = new int[hashed ? 1 : values.range() + 1];
    noted = new int[domain.members.length + SPARSE];
    starts = new int[domain.members.length + 1];
  }

  static List<Bucket> count(
      List<LeafReaderContext> leaves,
      FacetDomain domain,
      FieldValues values,
      TermOptions options,
      BucketMaker maker)
      throws IOException {
    TermCounter counter = new TermCounter(domain, values, options);
    int from = 0;
    for (LeafReaderContext leaf : leaves) {
      int found = Arrays.binarySearch(domain.docs, leaf.docBase + leaf.reader().maxDoc());
      int to = found < 0 ? ~found : found;
      if (from < to) {
        values.read(leaf, domain.docs, from, to, counter);
      }
      from = to;
    }
    counter.takeBackRepeats();
    return counter.buckets(counter.choose(), maker);
  }

  void add(long key) {
    note(cellsByKey == null ? (int) key + 1 : hash(cellsByKey, key));
  }

  void addMissing() {
    note(MISSING);
  }

  private int hash(LongIntHashMap cells, long key) {
    int index = cells.indexOf(key);
    if (cells.indexExists(index)) {
      return cells.indexGet(index);
    }
    int cell = cells.size() + 1;
    cells.indexInsert(index, key, cell);
    counts = ArrayUtil.grow(counts, cell + 1);
    return cell;
  }

  private void note(int cell) {
    counts[cell]++;
    if (size == noted.length) {
      noted = Arrays.copyOf(noted, ArrayUtil.oversize(size + size / 2, Integer.BYTES));
    }
    noted[size++] = cell;
  }

  /** Forgets a single's cells. No branch, since singles and members come in no order. */
  void endDoc(int position) {
    int isMember = domain.isMember[position];
    kept += (size - kept) * isMember;
    size = kept;
    member += isMember;
    starts[member] = kept;
  }

  private void takeBackRepeats() {
    int[] lastGroups = new int[size == 0 ? 0 : counts.length];
    if (size == domain.members.length && options.prefix().isEmpty()) {
      // Every member has one cell, as in most fields. Without the inner loop this is far quicker.
      for (int i = 0; i < size; i++) {
        takeBack(noted[domain.members[i]], domain.groups[i] + 1, lastGroups);
      }
      return;
    }
    for (int i = 0; i < domain.members.length; i++) {
      int mark = domain.groups[i] + 1;
      for (int at = starts[domain.members[i]], end = starts[domain.members[i] + 1];
          at < end;
          at++) {
        takeBack(noted[at], mark, lastGroups);
      }
    }
  }

  /** Arithmetic, because the processor could not foresee a branch. */
  private void takeBack(int cell, int mark, int[] lastGroups) {
    counts[cell] += ((lastGroups[cell] ^ mark) - 1) >> (Integer.SIZE - 1);
    lastGroups[cell] = mark;
  }

  private int cellOf(long key) {
    return cellsByKey == null ? (int) key + 1 : cellsByKey.get(key);
  }

  /** The keys to show, in order. */
  private long[] choose() throws IOException {
    long[] keys = cellsByKey == null ? null : cellsByKey.keys().toArray();
    if (keys != null) {
      Arrays.sort(keys);
    }
    int wanted = options.wanted();
    // A rank holds the count, and below it the term's place from the end.
    PriorityQueue<Long> best = new PriorityQueue<>();
    int least = options.mincount();
    int[] inOrder = keys == null ? counts : new int[keys.length + 1];
    for (int term = 0; keys != null && term < keys.length; term++) {
      inOrder[term + 1] = counts[cellOf(keys[term])];
    }
    int terms = options.limit() == 0 ? 0 : inOrder.length - 1;
    for (int term = next(inOrder, 0, least);
        term < terms && (options.byCount() || best.size() < wanted);
        term = next(inOrder, term + 1, least)) {
      int count = inOrder[term + 1];
      if (values.accepts(keys == null ? term : keys[term])) {
        best.add(
            (options.byCount() ? (long) count << Integer.SIZE : 0) | (Integer.MAX_VALUE - term));
        if (best.size() > wanted) {
          best.remove();
          least = (int) (best.element() >>> Integer.SIZE) + 1;
        }
      }
    }
    long[] chosen = new long[Math.max(0, best.size() - options.offset())];
    for (int i = chosen.length - 1; i >= 0; i--) {
      int term = Integer.MAX_VALUE - best.remove().intValue();
      chosen[i] = keys == null ? term : keys[term];
    }
    return chosen;
  }

  /** The first term from one on that has a count, or the number of terms. */
  private static int next(int[] counts, int from, int least) {
    int cell = from + 1;
    while (cell < counts.length && counts[cell] < least) {
      cell++;
    }
    return cell - 1;
  }

  private List<Bucket> buckets(long[] keys, BucketMaker maker) throws IOException {
    int[] cells = new int[keys.length + (options.missing() ? 1 : 0)];
    Arrays.setAll(cells, i -> i < keys.length ? cellOf(keys[i]) : MISSING);
    LongArrayList[] named = new LongArrayList[cells.length];
    Arrays.setAll(named, i -> new LongArrayList());
    if (maker.namesAny() && size > 0) {
      name(cells, named, maker);
    }
    List<Bucket> buckets = new ArrayList<>(cells.length);
    for (int i = 0; i < cells.length; i++) {
      buckets.add(
          maker.bucket(i < keys.length ? values.label(keys[i]) : null, counts[cells[i]], named[i]));
    }
    return buckets;
  }

  private void name(int[] cells, LongArrayList[] named, BucketMaker maker) {
    int[] places = new int[counts.length];
    for (int i = 0; i < cells.length; i++) {
      places[cells[i]] = i + 1;
    }
    int[] lastGroups = new int[cells.length];
    for (int i = 0; i < domain.members.length; i++) {
      int group = domain.groups[i];
      int end = maker.names(group) ? starts[domain.members[i] + 1] : 0;
      for (int at = starts[domain.members[i]]; at < end; at++) {
        int place = places[noted[at]] - 1;
        if (place >= 0 && lastGroups[place] != group + 1) {
          lastGroups[place] = group + 1;
          named[place].add(maker.name(group));
        }
      }
    }
  }
}
