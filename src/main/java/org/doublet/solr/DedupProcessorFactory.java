package org.doublet.solr;

import java.util.List;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.doublet.solr.search.CoordinatorRelay;
import org.doublet.solr.update.FallbackChain;
import org.doublet.solr.update.IndexInspectors;
import org.doublet.solr.update.KeyingProcessor;

/**
 * Computes hash keys at index time. It stands after {@code DistributedUpdateProcessorFactory},
 * where an atomic update has become a whole record.
 */
public final class DedupProcessorFactory extends UpdateRequestProcessorFactory
    implements SolrCoreAware {
  @Override
  public void init(NamedList<?> args) {
    if (args != null && args.size() > 0) {
      throw new IllegalArgumentException(
          "DedupProcessorFactory takes no settings, but has '"
              + args.getName(0)
              + "': they belong in the dedup searchComponent");
    }
  }

  @Override
  public void inform(SolrCore core) {
    SchemaCheck.checkOwnFields(core.getLatestSchema());
    if (CoordinatorRelay.isCoordinator(core)) {
      return;
    }
    DedupComponent.wiringOf(core);
    FallbackChain.include(core, DedupProcessorFactory.class);
    IndexInspectors.install(core);
    for (PluginInfo chain :
        core.getSolrConfig().getPluginInfos(UpdateRequestProcessorChain.class.getName())) {
      checkPlace(core.getUpdateProcessingChain(chain.name).getProcessors());
    }
  }

  private void checkPlace(List<UpdateRequestProcessorFactory> chain) {
    int place = chain.indexOf(this);
    if (place >= 0
        && chain.subList(place, chain.size()).stream()
            .anyMatch(DistributingUpdateProcessorFactory.class::isInstance)) {
      throw new IllegalArgumentException(
          "DedupProcessorFactory must stand after solr.DistributedUpdateProcessorFactory and before"
              + " solr.RunUpdateProcessorFactory in its chain, or atomic updates would get wrong keys");
    }
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    PluginWiring wiring = DedupComponent.wiringOf(request.getCore());
    return new KeyingProcessor(
        request.getCore(), wiring.profile(), wiring.parts(), request.getSchema(), next);
  }
}
