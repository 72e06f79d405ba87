package org.doublet.solr.search;

import java.util.Arrays;
import org.doublet.group.Grouping;
import org.doublet.group.Remap;
import org.doublet.solr.index.IndexCorpus;
import org.doublet.solr.index.IndexGroups;
import org.jspecify.annotations.Nullable;

/**
 * A collection's groups, addressed by the docs of one searcher. The two differ in SolrCloud, and on
 * one core while a search falls back on older groups.
 */
final class SearcherGroups {
  private final IndexGroups groups;
  private final Grouping grouping;
  private final IndexCorpus own;
  private final int @Nullable [] docsBySlot;
  private final int @Nullable [] slotsByDoc;

  SearcherGroups(IndexGroups groups, IndexCorpus own) {
    this.groups = groups;
    this.own = own;
    grouping = groups.grouping();
    if (groups.corpus() == own) {
      docsBySlot = null;
      slotsByDoc = null;
      return;
    }
    long[] members = new long[grouping.slots()];
    Arrays.setAll(members, grouping::fingerprintAt);
    docsBySlot = Remap.between(members, own.fingerprints());
    slotsByDoc = new int[own.fingerprints().length];
    Arrays.fill(slotsByDoc, Grouping.ALONE);
    for (int slot = 0; slot < members.length; slot++) {
      if (docsBySlot[slot] != Remap.GONE) {
        slotsByDoc[docsBySlot[slot]] = slot;
      }
    }
  }

  IndexGroups groups() {
    return groups;
  }

  Grouping grouping() {
    return grouping;
  }

  IndexCorpus own() {
    return own;
  }

  /** The doc's slot, or {@link Grouping#ALONE}. */
  int slotOf(int doc) {
    return slotsByDoc == null ? grouping.slotOf(doc) : slotsByDoc[doc];
  }

  /** The searcher's doc in a slot, or {@link Remap#GONE} if it has none. */
  int docAt(int slot) {
    return docsBySlot == null ? grouping.docAt(slot) : docsBySlot[slot];
  }
}
