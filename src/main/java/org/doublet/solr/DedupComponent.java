package org.doublet.solr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.AbstractSolrEventListener;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.metrics.SolrMetricsContext;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.doublet.solr.compat.CoreMetrics;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.compat.SolrRelease;
import org.doublet.solr.node.SearchLimits;
import org.doublet.solr.search.CoordinatorRelay;
import org.doublet.solr.search.SearchRole;
import org.jspecify.annotations.Nullable;

/**
 * Shows each publication once when a search has {@code dedup=true}, and holds the plugin's
 * settings. List it in the {@code last-components} of each search handler that should understand
 * it.
 */
public final class DedupComponent extends SearchComponent implements SolrCoreAware {
  private NamedList<?> args = new NamedList<>();
  private volatile @Nullable PluginWiring wiring;
  private @Nullable SolrMetricsContext metrics;
  private @Nullable SearchMeters meters;

  /** The plugin of a core, whichever of its classes Solr happens to start first. */
  static PluginWiring wiringOf(SolrCore core) {
    List<DedupComponent> found = new ArrayList<>();
    for (PluginBag.PluginHolder<SearchComponent> holder :
        core.getSearchComponents().getRegistry().values()) {
      if (holder.isLoaded() && holder.get() instanceof DedupComponent component) {
        found.add(component);
      }
    }
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "solrconfig.xml needs exactly one <searchComponent name=\"dedup\" class=\""
              + DedupComponent.class.getName()
              + "\"/>, but has "
              + found.size());
    }
    PluginWiring ready = found.get(0).wiring;
    return ready == null ? found.get(0).attach(core) : ready;
  }

  @Override
  public void init(NamedList<?> settings) {
    SolrRelease.requireSupported();
    SolrCalls.resolve();
    args = settings;
  }

  @Override
  public void inform(SolrCore core) {
    reloadOnPackageUpdate(core);
    HandlerEnrolment.enrol(core, super.getName());
    if (!CoordinatorRelay.isCoordinator(core)) {
      wiringOf(core);
    }
  }

  /**
   * Solr would swap the classes of an updated package one by one, and leave a core with parts of
   * two releases. Looking a class up in this way has it reload the core instead.
   */
  private static void reloadOnPackageUpdate(SolrCore core) {
    for (PluginInfo info : core.getSolrConfig().getPluginInfos(SearchComponent.class.getName())) {
      if (info.pkgName != null && DedupComponent.class.getName().equals(info.className)) {
        core.getResourceLoader().findClass(info, SearchComponent.class, true);
      }
    }
  }

  private synchronized PluginWiring attach(SolrCore core) {
    PluginWiring ready = wiring;
    if (ready != null) {
      return ready;
    }
    PluginWiring made = new PluginWiring(core, new ComponentSettings(args));
    core.addCloseHook(
        new CloseHook() {
          @Override
          public void preClose(SolrCore closing) {
            made.close();
          }
        });
    core.registerNewSearcherListener(
        new AbstractSolrEventListener(core) {
          @Override
          public void newSearcher(SolrIndexSearcher opened, SolrIndexSearcher serving) {
            made.warm(opened);
          }
        });
    metrics = core.getSolrMetricsContext().getChildContext(this);
    meters = new SearchMeters(new CoreMetrics(core, metrics), made.groups());
    wiring = made;
    made.startWhenReady();
    return made;
  }

  @Override
  public @Nullable SolrMetricsContext getSolrMetricsContext() {
    return metrics;
  }

  @Override
  public void prepare(ResponseBuilder search) throws IOException {
    PluginWiring plugin = wiring;
    try {
      (plugin == null ? CoordinatorRelay.start(search) : plugin.searches().start(search))
          .ifPresent(role -> search.req.getContext().put(search, role));
    } catch (IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  /**
   * Solr can stop a search at a limit before this component's first turn. All that it then does
   * with the component is to name it, so this is the one chance to say that the result is
   * approximate.
   */
  @Override
  public String getName() {
    PluginWiring plugin = wiring;
    SolrRequestInfo current = SolrRequestInfo.getRequestInfo();
    if (plugin != null
        && current != null
        && current.getRsp() != null
        && SearchLimits.wereHit(current.getRsp())) {
      plugin.searches().markStopped(current.getReq(), current.getRsp());
    }
    return super.getName();
  }

  private static SearchRole roleIn(ResponseBuilder search) {
    return search.req.getContext().get(search) instanceof SearchRole part ? part : SearchRole.NONE;
  }

  @Override
  public void process(ResponseBuilder search) throws IOException {
    roleIn(search).process();
    if (!search.req.getParams().getBool(ShardParams.IS_SHARD, false)) {
      finish(search);
    }
  }

  @Override
  public int distributedProcess(ResponseBuilder search) {
    return roleIn(search).distribute();
  }

  @Override
  public void modifyRequest(ResponseBuilder search, SearchComponent sender, ShardRequest request) {
    roleIn(search).modify(request);
  }

  @Override
  public void handleResponses(ResponseBuilder search, ShardRequest request) {
    roleIn(search).receive(request);
  }

  @Override
  public void finishStage(ResponseBuilder search) {
    if (SolrCalls.stage(search) == ResponseBuilder.STAGE_GET_FIELDS) {
      roleIn(search).finish();
      try {
        finish(search);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void finish(ResponseBuilder search) throws IOException {
    PluginWiring plugin = wiring;
    boolean collapsed = search.req.getContext().containsKey(search);
    if (plugin != null) {
      plugin.searches().finish(search, collapsed);
    }
    if (meters != null && collapsed) {
      meters.searched(search.req);
    }
  }

  @Override
  public String getDescription() {
    return "Shows each publication once";
  }
}
