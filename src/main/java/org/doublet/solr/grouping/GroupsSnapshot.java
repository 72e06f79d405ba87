package org.doublet.solr.grouping;

import com.carrotsearch.hppc.BitMixer;
import java.io.Closeable;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.ScoredLinks;
import org.doublet.profile.PreparedRecord;
import org.doublet.work.Works;

/**
 * The groups of one index reader. Each holder keeps the reader open, and closes this once.
 *
 * @param links the links between copies, at either level
 * @param editions the groups of copies, at either level
 * @param works {@link Works#NONE} at the edition level
 */
public record GroupsSnapshot(
    IndexCorpus corpus,
    GroupingCriteria criteria,
    ScoredLinks links,
    Grouping editions,
    Works works)
    implements Closeable {

  /** The groups at the level of the criteria. */
  public Grouping grouping() {
    return works == Works.NONE ? editions : works.grouping();
  }

  /** Every record alone, for when no groups are ready. Nobody holds or closes these. */
  public static GroupsSnapshot none(IndexCorpus corpus, GroupingCriteria criteria) {
    return new GroupsSnapshot(
        corpus, criteria, ScoredLinks.NONE, Grouping.ofSingles(corpus), Works.NONE);
  }

  /** Equal for two snapshots only when records, model and labels are: a key for caches. */
  public long stamp() {
    return links == ScoredLinks.NONE ? 0 : stampOf(corpus.census().digest(), criteria);
  }

  /** The stamp that the groups of records with this digest have. */
  public static long stampOf(long recordsDigest, GroupingCriteria criteria) {
    return BitMixer.mix64(recordsDigest) + criteria.digest();
  }

  /** Becomes a holder, unless the reader has closed. */
  boolean tryHold() {
    return corpus.index().tryIncRef();
  }

  @Override
  public void close() {
    GroupingWorker.release(corpus.index());
  }

  /** The records with these ids as they were keyed, without those that never were. */
  public Map<String, PreparedRecord> records(Collection<String> ids) {
    Corpus.Reader reader = corpus().reader();
    Map<String, PreparedRecord> records = new HashMap<>();
    corpus()
        .find(ids)
        .forEach((id, doc) -> records.put(id, reader.entry(doc).decode(corpus().profile())));
    return records;
  }
}
