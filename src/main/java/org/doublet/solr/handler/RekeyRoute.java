package org.doublet.solr.handler;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.LocalSolrQueryRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.CommitUpdateCommand;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.cloud.ShardClient;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.IndexCorpus;
import org.doublet.solr.job.JobQueue;
import org.doublet.solr.job.JobReplies;
import org.doublet.solr.job.QueuedJob;
import org.doublet.solr.update.IndexFields;
import org.doublet.solr.update.RewriteLossCheck;

/**
 * {@code /dedup/rekey}: keys records that lack current keys, by atomic updates that change no
 * value.
 */
public final class RekeyRoute implements PluginPart {
  private static final String KIND = "rekey";
  private static final String UNKEYED = "/unkeyed";
  private static final String COPIED_ONLY = "copiedOnly";
  private static final int RECORDS_PER_COMMIT = 20_000;

  private final FeedbackStore store;
  private final JobReplies jobs;
  private final SolrCore core;
  private final GroupService service;

  /** Records to key, and the copied fields to clear in them. */
  private record Batch(List<String> ids, Set<String> copies) {}

  public RekeyRoute(SolrCore core, GroupService service, FeedbackStore store, JobQueue queue) {
    this.core = core;
    this.service = service;
    this.store = store;
    jobs = new JobReplies(queue, KIND);
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post("/rekey", AccessLevel.ADMIN, this::start),
        Route.get("/rekey", AccessLevel.ADMIN, jobs::list),
        Route.internal(UNKEYED, this::answerShard));
  }

  private void answerShard(RouteCall call) throws IOException {
    Batch own = ownUnkeyed(copiedOnly(call));
    call.reply("ids", own.ids());
    call.reply("copies", List.copyOf(own.copies()));
  }

  private void start(RouteCall call) {
    store.checkWritable();
    if (core.getUpdateHandler().getUpdateLog() == null
        && !core.getCoreContainer().isZooKeeperAware()) {
      throw new IllegalArgumentException(
          "Re-keying in place needs an <updateLog>. Reindex from the source instead");
    }
    boolean copiedOnly = copiedOnly(call);
    jobs.show(call, () -> jobs.queue().submit(KIND, control -> rekey(control, copiedOnly)));
  }

  private static boolean copiedOnly(RouteCall call) {
    return call.options().flag(COPIED_ONLY, false);
  }

  private Map<String, Object> rekey(QueuedJob.Control control, boolean copiedOnly)
      throws IOException {
    IndexCorpus.Census census = service.standing().census();
    long done = 0;
    List<String> before = List.of();
    for (Batch batch = unkeyed(copiedOnly); !batch.ids().isEmpty(); batch = unkeyed(copiedOnly)) {
      List<String> ids = batch.ids();
      if (ids.equals(before)) {
        throw new IllegalArgumentException(
            "Updates do not get keys: add DedupProcessorFactory to the default update chain");
      }
      control.progress(Math.min(1, done / (double) Math.max(1, census.outdated())), "keying");
      touch(batch);
      done += ids.size();
      before = ids;
    }
    return Map.of("rekeyed", done);
  }

  private Batch ownUnkeyed(boolean copiedOnly) throws IOException {
    return core.withSearcher(
        searcher ->
            new Batch(
                UnkeyedRecords.ids(
                    searcher, service.ownRecords(searcher), RECORDS_PER_COMMIT, copiedOnly),
                RewriteLossCheck.patternCopies(searcher)));
  }

  private Batch unkeyed(boolean copiedOnly) throws IOException {
    if (!core.getCoreContainer().isZooKeeperAware()) {
      return ownUnkeyed(copiedOnly);
    }
    try (ShardClient shards = new ShardClient(core)) {
      List<NamedList<Object>> replies =
          shards.askEach(UNKEYED, new ModifiableSolrParams().set(COPIED_ONLY, copiedOnly));
      return new Batch(texts(replies, "ids"), Set.copyOf(texts(replies, "copies")));
    }
  }

  private static List<String> texts(List<NamedList<Object>> replies, String name) {
    return replies.stream()
        .flatMap(reply -> reply.get(name) instanceof List<?> list ? list.stream() : Stream.empty())
        .map(Object::toString)
        .toList();
  }

  /**
   * Earlier processors would treat the update as a new record, and reset defaults and timestamps.
   */
  private UpdateRequestProcessorChain chainFromDistribution() {
    return new UpdateRequestProcessorChain(
        core.getUpdateProcessingChain(null).getProcessors().stream()
            .dropWhile(processor -> !(processor instanceof DistributingUpdateProcessorFactory))
            .toList(),
        core);
  }

  private void touch(Batch batch) throws IOException {
    ModifiableSolrParams params =
        new ModifiableSolrParams().set(CommonParams.FAIL_ON_VERSION_CONFLICTS, false);
    try (SolrQueryRequest request = new LocalSolrQueryRequest(core, params);
        UpdateRequestProcessor chain =
            chainFromDistribution().createProcessor(request, new SolrQueryResponse())) {
      for (String id : batch.ids()) {
        AddUpdateCommand update = new AddUpdateCommand(request);
        update.solrDoc =
            new SolrInputDocument(request.getSchema().getUniqueKeyField().getName(), id);
        update.solrDoc.setField(IndexFields.BIBKEY, Collections.singletonMap("set", null));
        for (String copy : batch.copies()) {
          update.solrDoc.setField(copy, Collections.singletonMap("set", null));
        }
        // Version 1 means "must exist", so a record deleted meanwhile does not come back empty.
        update.solrDoc.setField(CommonParams.VERSION_FIELD, 1L);
        chain.processAdd(update);
      }
      chain.processCommit(new CommitUpdateCommand(request, false));
      chain.finish();
    }
  }
}
