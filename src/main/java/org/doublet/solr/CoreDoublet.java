package org.doublet.solr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.solr.core.SolrCore;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Feature;
import org.doublet.solr.api.Groups;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.api.Labels;
import org.doublet.solr.api.Models;
import org.doublet.solr.api.Records;
import org.doublet.solr.api.Store;
import org.doublet.solr.cloud.CloudGroups;
import org.doublet.solr.cloud.MirrorRoutes;
import org.doublet.solr.cloud.Shards;
import org.doublet.solr.crowd.CrowdFeature;
import org.doublet.solr.handler.GroupsRoute;
import org.doublet.solr.handler.PairRoutes;
import org.doublet.solr.handler.RekeyRoute;
import org.doublet.solr.handler.StatusRoute;
import org.doublet.solr.http.JobQueue;
import org.doublet.solr.http.Limits;
import org.doublet.solr.http.SolrRecords;
import org.doublet.solr.index.Background;
import org.doublet.solr.index.CoreGroups;
import org.doublet.solr.index.GroupKeeper;
import org.doublet.solr.index.GroupService;
import org.doublet.solr.learn.LearnFeature;
import org.doublet.solr.search.Searches;
import org.doublet.solr.store.CompanionStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Builds the plugin's parts for one core, starts them, and closes them with the core. */
final class CoreDoublet implements Doublet, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CoreDoublet.class);
  private static final long START_RETRY_MILLIS = 100;

  private final SolrCore core;
  private final ComponentSettings settings;
  private final Profile profile;
  private final CompanionStore store;
  private final Records records;
  private final JobQueue jobs;
  private final GroupService groups;
  private final Searches searches;
  private final List<Feature> features = new ArrayList<>();
  private final ScheduledExecutorService starter = Background.scheduler("start");
  private final Models models;
  private final Labels labels;
  private volatile boolean started;

  CoreDoublet(SolrCore core, ComponentSettings settings) {
    this.core = core;
    this.settings = settings;
    profile = Profile.parse(settings.section("profile"));
    SchemaCheck.checkProfile(core.getLatestSchema(), profile);
    profile.headSort().ifPresent(sort -> SchemaCheck.checkHeadSort(core, sort));
    long maxWaitMillis = settings.maxWaitMillis();
    store = new CompanionStore(core, settings.section("store"));
    records = new SolrRecords(core);
    jobs = new JobQueue(new Limits(settings.section("limits")));
    LearnFeature learning = new LearnFeature(this);
    CrowdFeature crowd = new CrowdFeature(this);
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
                    ? new CloudGroups(core, profile, profileDigest, onChange)
                    : new CoreGroups(core, profile));
    searches = new Searches(this, groups);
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
    Background.later(starter, START_RETRY_MILLIS, this::start);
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
    for (Feature feature : features) {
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

  Searches searches() {
    return searches;
  }

  GroupKeeper keeper() {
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
  public Store store() {
    return store;
  }

  @Override
  public Records records() {
    return records;
  }

  @Override
  public Jobs jobs() {
    return jobs;
  }

  @Override
  public Models models() {
    return models;
  }

  @Override
  public Labels labels() {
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
    return inCloud() ? Shards.leadsFirstShard(core) : !store.follows();
  }

  @Override
  public List<Feature> features() {
    return features;
  }

  @Override
  public void close() {
    Background.stop(starter);
    jobs.close();
    groups.close();
    // The store came first and closes last.
    for (int i = features.size() - 1; i >= 0; i--) {
      features.get(i).close();
    }
  }
}
