package org.doublet.api;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.Model;
import org.doublet.work.GroupingLevel;
import org.doublet.work.LabelsByLevel;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;
import org.jspecify.annotations.Nullable;

/**
 * Groups records in memory, as the plugin groups an index. Set it up on one thread, then use it.
 */
public final class Deduplicator {
  private final Profile profile;
  private final Map<RecordPair, Boolean> ofEditions = new LinkedHashMap<>();
  private final Map<RecordPair, Boolean> ofWorks = new LinkedHashMap<>();
  private String model = "";
  private GroupingLevel level = GroupingLevel.EDITION;
  private BiConsumer<String, DoubleSupplier> listener = (step, done) -> {};

  /** For records whose fields are named after their roles, as those of solr-config are. */
  public Deduplicator() {
    profile = Profile.bibliographic();
  }

  /** For records of another shape, given the plugin's {@code profile} section as maps and lists. */
  public Deduplicator(Map<String, Object> profile) {
    this.profile = Profile.parse(profile);
  }

  /** Chooses a shipped model: general, articles, citations or books. */
  public Deduplicator model(String name) {
    model = Model.shipped(name).name();
    return this;
  }

  public Deduplicator level(GroupingLevel wanted) {
    level = wanted;
    return this;
  }

  /** Adds a decision, which outranks the model and any earlier one on the pair at that level. */
  public Deduplicator decide(String a, String b, boolean same, GroupingLevel at) {
    (at == GroupingLevel.WORK ? ofWorks : ofEditions).put(new RecordPair(a, b), same);
    return this;
  }

  /** Tells a listener of each step's name, and how to ask what share of it is done. */
  public Deduplicator onStep(BiConsumer<String, DoubleSupplier> stepListener) {
    listener = stepListener;
    return this;
  }

  /**
   * Groups records, using all processors.
   *
   * @param records each with a unique {@code id}; a value is a text, a number or a list of them.
   *     The list is read from several threads, and must not change while the result is in use.
   * @throws IllegalArgumentException if an id is missing or repeated
   */
  public Duplicates group(List<? extends Map<String, ?>> records) {
    AtomicInteger done = new AtomicInteger();
    listener.accept("Preparing", () -> done.get() / (double) Math.max(1, records.size()));
    List<PreparedRecord> prepared =
        Lists.transform(
            IntStream.range(0, records.size()).boxed().toList(),
            doc -> {
              done.incrementAndGet();
              return profile.prepare(source(records.get(doc), doc));
            });
    MemoryCorpus corpus = new MemoryCorpus(profile, prepared);
    Set<String> ids = new HashSet<>();
    for (int doc = 0; doc < records.size(); doc++) {
      if (!ids.add(corpus.entry(doc).id())) {
        throw new IllegalArgumentException(
            "Two records have the id '" + corpus.entry(doc).id() + "'");
      }
    }
    Model chosen = model.isEmpty() ? Model.initial(profile) : Model.shipped(model);
    LabelsByLevel labels = LabelsByLevel.implied(constraints(ofEditions), constraints(ofWorks));

    GroupingProgress progress = new GroupingProgress();
    listener.accept("Comparing", progress::fraction);
    ThresholdedScorer judge = ThresholdedScorer.of(chosen, profile);
    ScoredLinks links = ScoredLinks.NONE.update(corpus, judge, progress);
    Grouping grouping = Grouping.of(corpus, links, judge, labels.editions());
    Works.Editions editions = new Works.Editions(corpus, links, judge, grouping);
    Works works = null;
    if (level == GroupingLevel.WORK) {
      listener.accept("Joining editions", progress::fraction);
      works = Works.NONE.update(editions, WorkScorer.of(chosen, profile), labels.works(), progress);
    }
    return new Duplicates(records, editions, works, chosen, labels.editions());
  }

  static SourceRecord source(Map<String, ?> record, int index) {
    Object id = record.get("id");
    if (id == null || id.toString().isEmpty()) {
      throw new IllegalArgumentException("The record at index " + index + " has no id");
    }
    Map<String, List<String>> fields = new HashMap<>();
    record.forEach((field, value) -> fields.put(field, texts(value)));
    return new SourceRecord(SourceRecord.text(id), fields);
  }

  private static List<String> texts(@Nullable Object value) {
    if (value instanceof Iterable<?> items) {
      List<String> texts = new ArrayList<>();
      items.forEach(item -> texts.addAll(texts(item)));
      return texts;
    }
    return value == null ? List.of() : List.of(SourceRecord.text(value));
  }

  private static List<PairConstraint> constraints(Map<RecordPair, Boolean> decisions) {
    return decisions.entrySet().stream()
        .map(
            said ->
                new PairConstraint(
                    said.getKey().a(),
                    said.getKey().b(),
                    said.getValue(),
                    PairConstraint.Authority.DECISION))
        .toList();
  }
}
