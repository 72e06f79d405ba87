package org.doublet.solr.facet;

import java.util.Objects;
import org.apache.solr.search.facet.AggValueSource;
import org.apache.solr.search.facet.FacetContext;
import org.apache.solr.search.facet.FacetMerger;
import org.apache.solr.search.facet.SlotAcc;
import org.apache.solr.search.facet.SumAgg;
import org.jspecify.annotations.Nullable;

/** The number of groups in a bucket, as an aggregation of Solr's JSON facets. */
final class GroupCountAggregation extends AggValueSource {
  private final @Nullable BucketMaker maker;

  /**
   * @param maker null on a coordinator, which only adds up
   */
  GroupCountAggregation(@Nullable BucketMaker maker) {
    super("groups");
    this.maker = maker;
  }

  @Override
  public SlotAcc createSlotAcc(FacetContext context, long docs, int slots) {
    return new GroupCounter(context, slots, Objects.requireNonNull(maker));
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
