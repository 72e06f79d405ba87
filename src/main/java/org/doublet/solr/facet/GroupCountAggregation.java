package org.doublet.solr.facet;

import java.util.Objects;
import org.apache.solr.search.facet.AggValueSource;
import org.apache.solr.search.facet.FacetContext;
import org.apache.solr.search.facet.FacetMerger;
import org.apache.solr.search.facet.SlotAcc;
import org.apache.solr.search.facet.SumAgg;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** The number of groups in a bucket, as an aggregation of Solr's JSON facets. */
final class GroupCountAggregation extends AggValueSource {
  private final @Nullable SearcherGroups groups;
  private final boolean byKey;
  private final boolean asTally;

  /**
   * @param groups null on a coordinator, which only adds up
   * @param asTally whether the result names its groups, so that buckets can be joined
   */
  GroupCountAggregation(@Nullable SearcherGroups groups, boolean byKey, boolean asTally) {
    super("groups");
    this.groups = groups;
    this.byKey = byKey;
    this.asTally = asTally;
  }

  @Override
  public SlotAcc createSlotAcc(FacetContext context, long docs, int slots) {
    return new GroupCounter(context, slots, Objects.requireNonNull(groups), byKey, asTally);
  }

  @Override
  public FacetMerger createFacetMerger(Object prototype) {
    // The only public merger that Solr can sort buckets by.
    return new SumAgg.Merger() {
      private final GroupTally tally = new GroupTally();

      @Override
      public void merge(Object ofShard, Context context) {
        tally.add(ofShard);
      }

      @Override
      protected double getDouble() {
        return tally.count();
      }

      @Override
      public Object getMergedResult() {
        return tally;
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String description() {
    return name();
  }
}
