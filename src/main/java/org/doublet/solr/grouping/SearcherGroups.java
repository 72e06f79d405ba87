package org.doublet.solr.grouping;

import java.util.Arrays;
import org.doublet.group.DocRemapper;
import org.doublet.group.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * A collection's groups, addressed by the docs of one searcher. The two differ in SolrCloud, and on
 * one core while a search falls back on older groups.
 */
public final class SearcherGroups {
  private final GroupsSnapshot groups;
  private final Grouping grouping;
  private final IndexCorpus own;
  private final int @Nullable [] docsBySlot;
  private final int @Nullable [] slotsByDoc;

  public SearcherGroups(GroupsSnapshot groups, IndexCorpus own) {
    this.groups = groups;
    this.own = own;
    grouping = groups.grouping();
    if (groups.corpus() == own) {
      docsBySlot = null;
      slotsByDoc = null;
      return;
    }
    long[] members = new long[grouping.slotLimit()];
    Arrays.setAll(members, grouping::fingerprintAt);
    docsBySlot = DocRemapper.between(members, own.fingerprints().stream().toArray());
    slotsByDoc = new int[own.fingerprints().size()];
    Arrays.fill(slotsByDoc, Grouping.ALONE);
    for (int slot = 0; slot < members.length; slot++) {
      if (docsBySlot[slot] != DocRemapper.GONE) {
        slotsByDoc[docsBySlot[slot]] = slot;
      }
    }
  }

  public GroupsSnapshot groups() {
    return groups;
  }

  public Grouping grouping() {
    return grouping;
  }

  public IndexCorpus own() {
    return own;
  }

  /** The doc's slot, or {@link Grouping#ALONE}. */
  public int slotOf(int doc) {
    return slotsByDoc == null ? grouping.slotOf(doc) : slotsByDoc[doc];
  }

  /** The searcher's doc in a slot, or {@link DocRemapper#GONE} if it has none. */
  public int docAt(int slot) {
    return docsBySlot == null ? grouping.docAt(slot) : docsBySlot[slot];
  }
}
