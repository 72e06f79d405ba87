package org.doublet.solr.update;

import java.util.List;
import java.util.Map;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.update.processor.DistributedUpdateProcessorFactory;
import org.apache.solr.update.processor.LogUpdateProcessorFactory;
import org.apache.solr.update.processor.RunUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;

/**
 * The update chain that Solr makes up when no declared chain is the default. That is how the
 * configset {@code _default} turns field guessing off, which must not turn keying off too.
 */
public final class FallbackChain {
  private static final String PROCESSOR = "processor";

  private FallbackChain() {}

  /** If that chain is in use, gives it the processor of this class that a declared chain has. */
  public static void include(SolrCore core, Class<?> factory) {
    UpdateRequestProcessorChain standard = core.getUpdateProcessingChain(null);
    List<PluginInfo> declared =
        core.getSolrConfig().getPluginInfos(UpdateRequestProcessorChain.class.getName());
    if (standard.getProcessors().stream().anyMatch(factory::isInstance)
        || declared.stream().anyMatch(chain -> chain.isDefault() || chain.name == null)) {
      return;
    }
    declared.stream()
        .flatMap(chain -> chain.getChildren(PROCESSOR).stream())
        .filter(processor -> factory.getName().equals(processor.className))
        .findFirst()
        .ifPresent(
            keying ->
                standard.init(
                    new PluginInfo(
                        "updateRequestProcessorChain",
                        Map.of(),
                        new NamedList<>(),
                        List.of(
                            stock(LogUpdateProcessorFactory.class),
                            stock(DistributedUpdateProcessorFactory.class),
                            keying,
                            stock(RunUpdateProcessorFactory.class)))));
  }

  private static PluginInfo stock(Class<?> factory) {
    return new PluginInfo(
        PROCESSOR, Map.of("class", factory.getName()), new NamedList<>(), List.of());
  }
}
