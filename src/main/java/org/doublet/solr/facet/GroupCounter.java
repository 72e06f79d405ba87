package org.doublet.solr.facet;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.solr.search.facet.FacetContext;
import org.apache.solr.search.facet.SlotAcc;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** Counts the groups in each of a JSON facet's buckets, which Solr calls slots. */
final class GroupCounter extends SlotAcc {
  private static final int BATCH = 256;

  private final SearcherGroups groups;
  private final Grouping grouping;
  private final BucketMaker maker;
  private final long docs;
  private int[] counts;
  private int docBase;

  private BucketGroupPairs seen;

  /** Docs that are in {@link #counts}, though their group may have been already. */
  private final int[] waitingDocs = new int[BATCH];

  private final int[] waitingSlots = new int[BATCH];
  private int waiting;

  private @Nullable IntObjectHashMap<LongArrayList> named;

  GroupCounter(FacetContext context, int slots, BucketMaker maker) {
    super(context);
    this.maker = maker;
    groups = maker.groups();
    grouping = groups.grouping();
    counts = new int[slots];
    docs = slots > 1 ? context.getBase().size() : 0;
    // A single slot is reset for bucket after bucket, and most of those are small.
    seen = new BucketGroupPairs(grouping.count(), docs);
  }

  @Override
  public void setNextReader(LeafReaderContext leaf) throws IOException {
    super.setNextReader(leaf);
    docBase = leaf.docBase;
  }

  @Override
  public void collect(int doc, int slot, IntFunction<SlotContext> context) {
    counts[slot]++;
    waitingDocs[waiting] = docBase + doc;
    waitingSlots[waiting++] = slot;
    if (waiting == BATCH) {
      takeBackRepeats();
    }
  }

  /** Each lookup misses the processor's cache. In loops of their own, the misses overlap. */
  private void takeBackRepeats() {
    // The array holds docs, then the members among them, then their groups.
    int[] values = waitingDocs;
    for (int i = 0; i < waiting; i++) {
      values[i] = groups.slotOf(values[i]);
    }
    int members = 0;
    for (int i = 0; i < waiting; i++) {
      int member = values[i];
      values[members] = member;
      waitingSlots[members] = waitingSlots[i];
      members += ~member >>> (Integer.SIZE - 1);
    }
    for (int i = 0; i < members; i++) {
      values[i] = grouping.groupAt(values[i]);
    }
    for (int i = 0; i < members; i++) {
      counts[waitingSlots[i]] -= seen.add(waitingSlots[i], values[i]) ? 0 : 1;
    }
    waiting = 0;
  }

  @Override
  public int compare(int first, int second) {
    takeBackRepeats();
    return Integer.compare(counts[first], counts[second]);
  }

  @Override
  public Object getValue(int slot) throws IOException {
    takeBackRepeats();
    LongArrayList names = maker.namesAny() ? named().get(slot) : null;
    return names == null
        ? (Object) (long) counts[slot]
        : maker.bucket(null, counts[slot], names).written();
  }

  private IntObjectHashMap<LongArrayList> named() {
    if (named == null) {
      IntObjectHashMap<LongArrayList> bySlot = new IntObjectHashMap<>();
      seen.forEach(
          (slot, group) -> {
            if (maker.names(group)) {
              LongArrayList names = bySlot.get(slot);
              if (names == null) {
                names = new LongArrayList();
                bySlot.put(slot, names);
              }
              names.add(maker.name(group));
            }
          });
      named = bySlot;
    }
    return named;
  }

  @Override
  public void reset() {
    waiting = 0;
    Arrays.fill(counts, 0);
    seen = new BucketGroupPairs(grouping.count(), 0);
    named = null;
  }

  @Override
  public void resize(Resizer resizer) {
    takeBackRepeats();
    counts = resizer.resize(counts, 0);
    BucketGroupPairs moved = new BucketGroupPairs(grouping.count(), docs);
    seen.forEach(
        (slot, group) -> {
          if (resizer.getNewSlot(slot) >= 0) {
            moved.add(resizer.getNewSlot(slot), group);
          }
        });
    seen = moved;
    named = null;
  }
}
