package org.doublet.solr.cloud;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.doublet.group.Corpus;
import org.doublet.group.IndexedRecord;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.compat.SolrRelease;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.IndexCorpus;

/** What a replica tells other nodes about its own records, and how they read its replies. */
public final class MirrorRoutes implements PluginPart {
  static final String CENSUS = "/census";
  static final String SUMS = "/bucket-sums";
  static final String RECORDS = "/bucket-records";
  static final String STANDING = "/standing";

  private static final String RELEASE = "release";
  private static final String STAMP = "stamp";
  private static final long STANDING_WAIT_MILLIS = 1000;

  private final SolrCore core;
  private final GroupService service;

  public MirrorRoutes(SolrCore core, GroupService service) {
    this.core = core;
    this.service = service;
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.internal(CENSUS, this::census),
        Route.internal(SUMS, this::sums),
        Route.internal(RECORDS, this::records),
        Route.internal(STANDING, this::standing));
  }

  private <T> T fromOwnRecords(Function<IndexCorpus, T> reading) throws IOException {
    return core.withSearcher(searcher -> reading.apply(service.ownRecords(searcher)));
  }

  private void census(RouteCall call) throws IOException {
    IndexCorpus.Census census = fromOwnRecords(IndexCorpus::census);
    call.reply(
        CENSUS,
        List.of(
            census.digest(),
            census.records(),
            census.keyed(),
            census.stale(),
            census.newer(),
            census.older(),
            census.brokenMarc()));
  }

  static IndexCorpus.Census readCensus(NamedList<Object> reply) {
    long[] counts =
        ((List<?>) reply.get(CENSUS)).stream().mapToLong(count -> (Long) count).toArray();
    // A node of an earlier release sends fewer counts.
    counts = Arrays.copyOf(counts, 7);
    return new IndexCorpus.Census(
        counts[0], counts[1], counts[2], counts[3], counts[4], counts[5], counts[6]);
  }

  private void sums(RouteCall call) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(FingerprintBuckets.COUNT * Long.BYTES);
    bytes.asLongBuffer().put(fromOwnRecords(FingerprintBuckets::sums));
    call.reply(SUMS, bytes.array());
  }

  static LongBuffer readSums(NamedList<Object> reply) {
    return ByteBuffer.wrap((byte[]) reply.get(SUMS)).asLongBuffer();
  }

  static String askFor(BitSet buckets) {
    return Base64.getUrlEncoder().encodeToString(buckets.toByteArray());
  }

  private void records(RouteCall call) throws IOException {
    BitSet buckets = BitSet.valueOf(Base64.getUrlDecoder().decode(call.body()));
    call.reply(
        RECORDS,
        fromOwnRecords(
            corpus -> {
              Corpus.Reader reader = corpus.reader();
              return FingerprintBuckets.docsIn(buckets, corpus)
                  .mapToObj(doc -> reader.entry(doc).bytes())
                  .toList();
            }));
  }

  static Stream<IndexedRecord> readRecords(NamedList<Object> reply) {
    return ((List<?>) reply.get(RECORDS)).stream().map(bytes -> new IndexedRecord((byte[]) bytes));
  }

  /** The census, and the stamp of this node's groups unless they are still being computed. */
  private void standing(RouteCall call) throws IOException {
    service.stamp(STANDING_WAIT_MILLIS).ifPresent(stamp -> call.reply(STAMP, stamp));
    call.reply(RELEASE, SolrRelease.pluginVersion());
    census(call);
  }

  /** The release of Doublet that a replica runs, if it is not this node's. */
  static Optional<String> otherRelease(NamedList<Object> reply) {
    return Optional.of(Objects.toString(reply.get(RELEASE), "0.1.0"))
        .filter(release -> !release.equals(SolrRelease.pluginVersion()));
  }

  static boolean hasStamp(NamedList<Object> reply, long stamp) {
    return Long.valueOf(stamp).equals(reply.get(STAMP));
  }
}
