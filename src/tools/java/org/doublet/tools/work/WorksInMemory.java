package org.doublet.tools.work;

import java.util.List;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;

/** Both levels of a corpus under the default model, without Solr around them. */
public final class WorksInMemory {
  private WorksInMemory() {}

  public static Works.Editions editions(Corpus corpus) {
    Profile profile = corpus.profile();
    ThresholdedScorer judge = ThresholdedScorer.of(Model.initial(profile), profile);
    ScoredLinks links = ScoredLinks.of(corpus, judge);
    return new Works.Editions(corpus, links, judge, Grouping.of(corpus, links, judge, List.of()));
  }

  public static Works works(Works.Editions editions, WorkScorer scorer) {
    return Works.NONE.update(editions, scorer, List.of(), new GroupingProgress());
  }
}
