package org.doublet.solr.facet;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.DocSet;
import org.doublet.group.Grouping;
import org.doublet.solr.collapse.SharedNumbering;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/**
 * Makes the buckets of one core. A group that other tallies may hold too is named in them, so that
 * their sum can count it once.
 */
final class BucketMaker {
  private final SearcherGroups groups;
  private final @Nullable SharedNumbering numbering;
  private final boolean byKey;
  private final boolean namesAll;

  /**
   * @param byKey whether shards name groups by their keys, because their numberings differ
   */
  BucketMaker(SearcherGroups groups, boolean onShard, boolean byKey) {
    this(groups, onShard ? SharedNumbering.of(groups) : null, byKey, false);
  }

  private BucketMaker(
      SearcherGroups groups, @Nullable SharedNumbering numbering, boolean byKey, boolean namesAll) {
    this.groups = groups;
    this.numbering = numbering;
    this.byKey = byKey;
    this.namesAll = namesAll;
  }

  /** For buckets that will be joined with each other. */
  BucketMaker namingAll() {
    return new BucketMaker(groups, numbering, byKey, true);
  }

  SearcherGroups groups() {
    return groups;
  }

  /** Equal for two makers that write the same. */
  Object style() {
    return List.of(numbering != null, byKey, namesAll);
  }

  boolean namesAny() {
    return namesAll || numbering != null;
  }

  boolean names(int group) {
    return namesAll || (numbering != null && numbering.spansShards(group));
  }

  /** A number for each group that sorts as their names do. */
  int place(int group) {
    return numbering == null ? group : numbering.ofGroup(group);
  }

  long name(int group) {
    return byKey ? groups.grouping().key(group) : place(group);
  }

  /**
   * @param count all groups and singles, the named ones too
   */
  Bucket bucket(@Nullable String label, int count, LongArrayList named) throws IOException {
    return new Bucket(
        label,
        count,
        named.isEmpty() && !namesAll
            ? (Object) count
            : GroupTally.write(
                (long) count - named.size(), named.toArray(), byKey, groups.groups().stamp()));
  }

  Bucket bucket(@Nullable String label, DocSet docs) throws IOException {
    return corrected(label, docs.size(), docs);
  }

  /** Takes the repeats of each group among some docs back from Solr's count of them. */
  Bucket corrected(@Nullable String label, int records, DocSet docs) throws IOException {
    Grouping grouping = groups.grouping();
    FixedBitSet seen = new FixedBitSet(docs.size() == 0 ? 0 : grouping.count());
    LongArrayList named = new LongArrayList();
    int count = records;
    for (DocIterator each = docs.iterator(); each.hasNext(); ) {
      int slot = groups.slotOf(each.nextDoc());
      if (slot != Grouping.ALONE) {
        int group = grouping.groupAt(slot);
        if (seen.getAndSet(group)) {
          count--;
        } else if (names(group)) {
          named.add(name(group));
        }
      }
    }
    return bucket(label, count, named);
  }
}
