package org.doublet.solr.api;

import java.util.List;
import java.util.Map;
import org.apache.solr.core.SolrCore;
import org.doublet.profile.Profile;
import org.doublet.score.Model;

/** The plugin as one core runs it. Everything here sees the whole collection, also in SolrCloud. */
public interface Doublet {
  SolrCore core();

  Profile profile();

  /** One {@code <lst>} of the component's config as nested maps and lists; empty when absent. */
  Map<String, Object> settings(String section);

  FeedbackStore store();

  RecordReader records();

  Jobs jobs();

  ModelSource models();

  LabelSource labels();

  /** The groups under the active model and all labels. Waits until they are computed. */
  Groups groups();

  /** The groups as another model would make them. This may score the whole collection. */
  Groups groups(Model model);

  /** Whether this core runs the collection's unattended work. One core at a time does. */
  boolean leads();

  /** All parts, for the handler to route to. */
  List<PluginPart> features();
}
