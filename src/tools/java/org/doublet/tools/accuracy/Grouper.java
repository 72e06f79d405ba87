package org.doublet.tools.accuracy;

import java.util.List;
import org.doublet.group.Grouping;
import org.doublet.group.Judge;
import org.doublet.group.Links;
import org.doublet.group.MemoryCorpus;
import org.doublet.score.Model;
import org.doublet.score.Scorer;

/** Groups one collection under any model. */
public interface Grouper {

  /** The ids of each group of two or more. */
  List<List<String>> groups(Model model);

  /** The plugin's own engine, without Solr around it. */
  static Grouper inMemory(LabelledCollection collection) {
    MemoryCorpus corpus = new MemoryCorpus(collection.profile(), collection.prepared());
    return model -> {
      Scorer scorer = model.scorer(collection.profile());
      Judge judge = new Judge(scorer::score, model.scoreDigest(), model.threshold(), model.doubt());
      return Grouping.of(corpus, Links.of(corpus, judge), judge, List.of()).ids(corpus);
    };
  }
}
