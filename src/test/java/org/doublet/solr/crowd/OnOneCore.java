package org.doublet.solr.crowd;

import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** One Solr for a class of tests, emptied before each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnOneCore {
  static final String CORE = "crowd";

  final LocalSolr solr = LocalSolr.start();
  final Http core = solr.createCore(CORE);
  final FeedbackClient desk = new FeedbackClient(core);

  @BeforeEach
  void clear() {
    desk.clear();
  }

  @AfterAll
  void stop() {
    solr.close();
  }
}
