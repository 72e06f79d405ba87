package org.doublet.solr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.solr.core.SolrCore;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.Groups;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.api.LabelSource;
import org.doublet.solr.api.ModelSource;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.cloud.MirrorGroupSource;
import org.doublet.solr.cloud.MirrorRoutes;
import org.doublet.solr.cloud.ShardClient;
import org.doublet.solr.crowd.CrowdPart;
import org.doublet.solr.grouping.CoreGroupSource;
import org.doublet.solr.grouping.GroupCache;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.handler.GroupsRoute;
import org.doublet.solr.handler.PairRoutes;
import org.doublet.solr.handler.RekeyRoute;
import org.doublet.solr.handler.StatusRoute;
import org.doublet.solr.http.RequestLimits;
import org.doublet.solr.job.JobQueue;
import org.doublet.solr.learn.LearningPart;
import org.doublet.solr.node.BackgroundWork;
import org.doublet.solr.records.SolrRecordReader;
import org.doublet.solr.search.SearchDispatcher;
import org.doublet.solr.store.CompanionStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Builds the plugin's parts for one core, starts them, and closes them with the core. */
final class PluginWiring implements Doublet, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PluginWiring.class);
  private static final long START_RETRY_MILLIS = 100;

  private final SolrCore core;
  private final ComponentSettings settings;
  private final Profile profile;
  private final CompanionStore store;
  private final RecordReader records;
  private final JobQueue jobs;
  private final GroupService groups;
  private final SearchDispatcher searches;
  private final List<PluginPart> features = new ArrayList<>();
  private final ScheduledExecutorService starter = BackgroundWork.scheduler("start");
  private final ModelSource models;
  private final LabelSource labels;
  private volatile boolean started;

  PluginWiring(SolrCore core, ComponentSettings settings) {
    this.core = core;
    this.settings = settings;
    profile = Profile.parse(settings.section("profile"));
    SchemaCheck.checkProfile(core.getLatestSchema(), profile);
    profile.headSort().ifPresent(sort -> SchemaCheck.checkHeadSort(core, sort));
    long maxWaitMillis = settings.maxWaitMillis();
    store = new CompanionStore(core, settings.section("store"));
    records = new SolrRecordReader(core);
    jobs = new JobQueue(new RequestLimits(settings.section("limits")).queuedJobs());
    LearningPart learning = new LearningPart(this);
    CrowdPart crowd = new CrowdPart(this);
    models = learning.models();
    labels = crowd.labels();
    features.addAll(List.of(store, learning, crowd));
    Parts.all().forEach(part -> features.add(part.apply(this)));
    settings.checkAllRead();

    // This comes last, since it opens files and no wrong setting can stop the core after it.
    long profileDigest =
        (long) profile.stamp() << 32 ^ settings.section("profile").toString().hashCode();
    groups =
        new GroupService(
            this,
            profileDigest,
            maxWaitMillis,
            onChange ->
                inCloud()
                    ? new MirrorGroupSource(core, profile, profileDigest, onChange)
                    : new CoreGroupSource(core, profile));
    searches = new SearchDispatcher(this, groups);
    features.addAll(
        List.of(
            new StatusRoute(this, groups),
            new GroupsRoute(groups),
            new PairRoutes(this, groups),
            new RekeyRoute(this, groups),
            new MirrorRoutes(core, groups)));
  }

  /** Starts background work once the core is registered, which is after it has loaded. */
  void startWhenReady() {
    BackgroundWork.later(starter, START_RETRY_MILLIS, this::start);
  }

  private void start() {
    if (starter.isShutdown()) {
      return;
    }
    if (!core.getCoreContainer().getLoadedCoreNames().contains(core.getName())) {
      startWhenReady();
      return;
    }
    starter.shutdown();
    started = true;
    store.listen(groups::regroupSoon);
    recordsChanged();
    for (PluginPart feature : features) {
      try {
        feature.start();
      } catch (RuntimeException e) {
        LOG.error("Could not start {}", feature.getClass().getSimpleName(), e);
      }
    }
  }

  void recordsChanged() {
    if (started) {
      groups.source().recordsChanged();
      groups.regroupSoon();
    }
  }

  private boolean inCloud() {
    return core.getCoreContainer().isZooKeeperAware();
  }

  SearchDispatcher searches() {
    return searches;
  }

  GroupCache keeper() {
    return groups.source().keeper();
  }

  @Override
  public SolrCore core() {
    return core;
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public Map<String, Object> settings(String section) {
    return settings.section(section);
  }

  @Override
  public FeedbackStore store() {
    return store;
  }

  @Override
  public RecordReader records() {
    return records;
  }

  @Override
  public Jobs jobs() {
    return jobs;
  }

  @Override
  public ModelSource models() {
    return models;
  }

  @Override
  public LabelSource labels() {
    return labels;
  }

  @Override
  public Groups groups() {
    return groups.current();
  }

  @Override
  public Groups groups(Model model) {
    return groups.current(model);
  }

  @Override
  public boolean leads() {
    return inCloud() ? ShardClient.leadsFirstShard(core) : !store.follows();
  }

  @Override
  public List<PluginPart> features() {
    return features;
  }

  @Override
  public void close() {
    BackgroundWork.stop(starter);
    jobs.close();
    groups.close();
    // The store came first and closes last.
    for (int i = features.size() - 1; i >= 0; i--) {
      features.get(i).close();
    }
  }
}
