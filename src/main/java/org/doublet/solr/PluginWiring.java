package org.doublet.solr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.author.AuthorModel;
import org.doublet.merge.MergeSettings;
import org.doublet.profile.Profile;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.audit.AuditRoutes;
import org.doublet.solr.audit.StoredAudits;
import org.doublet.solr.author.AuthorPart;
import org.doublet.solr.check.CheckRoute;
import org.doublet.solr.cloud.MirrorGroupSource;
import org.doublet.solr.cloud.MirrorRoutes;
import org.doublet.solr.cloud.ShardClient;
import org.doublet.solr.collapse.SearchCache;
import org.doublet.solr.compat.NodeUserAgent;
import org.doublet.solr.console.ConsoleRoutes;
import org.doublet.solr.crowd.CrowdPart;
import org.doublet.solr.curation.ChoiceRoutes;
import org.doublet.solr.curation.DecisionRoutes;
import org.doublet.solr.curation.OpenPairRows;
import org.doublet.solr.curation.ReviewRoute;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.MergeChoices;
import org.doublet.solr.feedback.RecordSnapshots;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.grouping.CoreGroupSource;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.handler.GroupsRoute;
import org.doublet.solr.handler.PairRoutes;
import org.doublet.solr.handler.RekeyRoute;
import org.doublet.solr.handler.StatusRoute;
import org.doublet.solr.http.RequestLimits;
import org.doublet.solr.job.JobQueue;
import org.doublet.solr.learn.LearningPart;
import org.doublet.solr.learn.ModelRepository;
import org.doublet.solr.learn.TrainingJob;
import org.doublet.solr.node.BackgroundWork;
import org.doublet.solr.records.SolrRecordReader;
import org.doublet.solr.search.Refinements;
import org.doublet.solr.search.SearchDispatcher;
import org.doublet.solr.search.SearchServices;
import org.doublet.solr.search.ShardParcels;
import org.doublet.solr.store.CompanionStore;
import org.doublet.solr.venue.VenuePart;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Builds the plugin's parts for one core, starts them, and closes them with the core. */
final class PluginWiring implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PluginWiring.class);
  private static final long START_RETRY_MILLIS = 100;

  private final SolrCore core;
  private final ComponentSettings settings;
  private final Profile profile;
  private final CompanionStore store;
  private final JobQueue jobs;
  private final GroupService groups;
  private final SearchDispatcher searches;
  private final List<PluginPart> parts = new ArrayList<>();
  private final ScheduledExecutorService starter = BackgroundWork.scheduler("start");
  private volatile boolean started;

  PluginWiring(SolrCore core, ComponentSettings settings) {
    this.core = core;
    this.settings = settings;
    profile = Profile.parse(settings.section("profile"));
    SchemaCheck.checkProfile(core, profile);
    profile.headSort().ifPresent(sort -> SchemaCheck.checkHeadSort(core, sort));
    long maxWaitMillis = settings.maxWaitMillis();
    store = new CompanionStore(core, settings.section("store"));
    jobs = new JobQueue(new RequestLimits(settings.section("limits")).queuedJobs());
    RecordReader records = new SolrRecordReader(core);
    ModelRepository models = new ModelRepository(profile, store);
    FeedbackState feedback =
        new FeedbackState(
            store,
            new RecordSnapshots(profile, store, records, core::getLatestSchema),
            settings.section("crowd"));
    StoredLabels labels = new StoredLabels(feedback);
    MergeChoices choices = new MergeChoices(store, profile);
    Supplier<AuthorModel> authorModel = AuthorPart.model(core, settings.section("authors"));
    MergeSettings merging =
        MergeSettings.read(settings.section("merge"), settings.section("profile"));
    Refinements refinements = new Refinements(settings.section("access"));
    settings.checkAllRead();
    NodeUserAgent.mark(core.getCoreContainer());

    // This opens files, so it comes after every setting that could stop the core.
    long profileDigest =
        (long) profile.stamp() << 32 ^ settings.section("profile").toString().hashCode();
    groups =
        new GroupService(
            profile,
            profileDigest,
            models::active,
            labels::constraints,
            maxWaitMillis,
            onChange ->
                inCloud()
                    ? new MirrorGroupSource(core, profile, profileDigest, onChange)
                    : new CoreGroupSource(core, profile));
    ShardParcels parcels = new ShardParcels(core);
    searches =
        new SearchDispatcher(
            new SearchServices(
                profile,
                groups,
                choices::advice,
                merging,
                refinements,
                new SearchCache(core, groups),
                parcels,
                parts));
    StoredAudits audits = new StoredAudits(store);
    TrainingJob training = new TrainingJob(groups, store, jobs, labels, audits, models);
    parts.addAll(
        List.of(
            store,
            new LearningPart(profile, models, training, jobs, labels, groups),
            new CrowdPart(
                core.getCoreContainer(), store, feedback, labels, groups, training, this::leads),
            new DecisionRoutes(store, feedback, groups),
            new ReviewRoute(profile, groups, feedback),
            new AuditRoutes(profile, groups, audits, new OpenPairRows(feedback.snapshots)),
            new ChoiceRoutes(profile, store, groups, choices),
            new AuthorPart(core, profile, store, records, groups, authorModel),
            new VenuePart(profile, store, records, jobs, models, groups),
            new ConsoleRoutes(profile, core::getLatestSchema),
            new CheckRoute(profile, groups, core::getLatestSchema),
            new StatusRoute(core, profile, store, parts, groups),
            new GroupsRoute(groups),
            new PairRoutes(profile, groups),
            new RekeyRoute(core, groups, store, jobs),
            parcels,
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
    groups.recordsChanged();
    for (PluginPart part : parts) {
      try {
        part.start();
      } catch (RuntimeException e) {
        LOG.error("Could not start {}", part.getClass().getSimpleName(), e);
      }
    }
  }

  void warm(SolrIndexSearcher searcher) {
    if (started) {
      groups.recordsChanged();
      groups.warm(searcher);
    }
  }

  private boolean inCloud() {
    return core.getCoreContainer().isZooKeeperAware();
  }

  /** Whether this core runs the collection's unattended work. One core at a time does. */
  private boolean leads() {
    return inCloud() ? ShardClient.leadsFirstShard(core) : !store.follows();
  }

  SearchDispatcher searches() {
    return searches;
  }

  GroupService groups() {
    return groups;
  }

  Profile profile() {
    return profile;
  }

  List<PluginPart> parts() {
    return parts;
  }

  /** One {@code <lst>} of the component's config as nested maps and lists; empty when absent. */
  Map<String, Object> settings(String section) {
    return settings.section(section);
  }

  @Override
  public void close() {
    BackgroundWork.stop(starter);
    jobs.close();
    groups.close();
    // The store came first and closes last.
    for (int i = parts.size() - 1; i >= 0; i--) {
      parts.get(i).close();
    }
  }
}
