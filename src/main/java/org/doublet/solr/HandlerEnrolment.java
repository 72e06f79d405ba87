package org.doublet.solr;

import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;

/**
 * Gives the search component to each handler whose defaults set {@code dedup}. An {@code
 * <initParams>} can give handlers defaults, but cannot lengthen their lists of components, so a
 * recipe would otherwise need an edit in each. Solr reads those lists at the first search.
 */
final class HandlerEnrolment {
  private HandlerEnrolment() {}

  static void enrol(SolrCore core, String component) {
    for (PluginBag.PluginHolder<?> handler : core.getRequestHandlers().getRegistry().values()) {
      PluginInfo info = handler.getPluginInfo();
      if (info != null
          && info.initArgs != null
          && info.initArgs.get(PluginInfo.DEFAULTS) instanceof NamedList<?> defaults
          && defaults.get("dedup") != null) {
        append(info.initArgs, component);
      }
    }
  }

  private static void append(NamedList<Object> settings, String component) {
    if (settings.get("first-components") instanceof List<?> first && first.contains(component)) {
      return;
    }
    String list = settings.get("components") == null ? "last-components" : "components";
    List<Object> names = new ArrayList<>();
    if (settings.remove(list) instanceof List<?> declared) {
      names.addAll(declared);
    }
    if (!names.contains(component)) {
      names.add(component);
    }
    settings.add(list, names);
  }
}
