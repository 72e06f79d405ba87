package org.doublet.tools.accuracy;

import java.util.List;
import org.doublet.group.Grouping;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.score.Model;

/** Groups one collection under any model. */
public interface CollectionGrouper {

  /** The ids of each group of two or more. */
  List<List<String>> groups(Model model);

  /** The plugin's own engine, without Solr around it. */
  static CollectionGrouper inMemory(LabelledCollection collection) {
    MemoryCorpus corpus = new MemoryCorpus(collection.profile(), collection.prepared());
    return model -> {
      ThresholdedScorer judge = ThresholdedScorer.of(model, collection.profile());
      return Grouping.of(corpus, ScoredLinks.of(corpus, judge), judge, List.of()).ids(corpus);
    };
  }
}
