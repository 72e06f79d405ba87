package org.doublet.key;

import java.util.ArrayList;
import java.util.List;
import org.doublet.catalogue.FormMark;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.KeySpec;
import org.doublet.profile.MatchRule;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.ValueKind;
import org.doublet.text.EarlySpelling;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;
import org.doublet.text.ScriptTables;
import org.doublet.text.SoundSpelling;
import org.doublet.text.TextCleaner;
import org.doublet.text.TextHash;
import org.doublet.text.WritingSystem;

/** Makes a record's blocking keys, and its place among the records that share one. */
public final class BlockingKeyMaker {
  private static final int SORTED_LETTERS = 12;

  private final Profile profile;
  private final List<Maker> makers;

  /** The keys that a profile names. */
  public BlockingKeyMaker(Profile profile) {
    this.profile = profile;
    this.makers = profile.keys().stream().map(Maker::new).toList();
  }

  /**
   * The record's keys, without repeats; none if it has nothing to key on. Those of its values as
   * typed are among them, so that it meets records of format 1.
   */
  public List<BlockingKey> of(PreparedRecord record) {
    List<BlockingKey> keys = ofCopies(record);
    makers.forEach(maker -> maker.addOpeningKey(record, keys));
    return keys;
  }

  /** As {@link #of}, without the loose key that only the editions of a work need. */
  public List<BlockingKey> ofCopies(PreparedRecord record) {
    List<BlockingKey> keys = new ArrayList<>(makers.size());
    for (Maker maker : makers) {
      if (record.hasTyped()) {
        maker.addKeys(record.asTyped(), keys);
      }
      maker.addKeys(record, keys);
      maker.addScriptKeys(record, keys);
      maker.addWorkKeys(record, keys);
      maker.addBodyKey(record, keys);
      maker.addIssueKey(record, keys);
      maker.addEarlyKey(record, keys);
    }
    return keys;
  }

  /** A non-negative number that sorts likely copies next to each other within a large block. */
  public long sortKey(PreparedRecord prepared) {
    PreparedRecord record = prepared.asTyped(); // As records of format 1 sort.
    if (!profile.rules().isEmpty()) {
      return sortKeyByRules(record);
    }
    String title = record.title().text();
    long key = TitleKeys.start(1, title, SORTED_LETTERS) >>> 50;
    key = key << 10 | TextHash.of(1, record.firstSurname()) >>> 54;
    key = key << 10 | TextHash.of(1, title) >>> 54;
    key = key << 7 | (record.year() & 0x7f);
    key = key << 6 | TextHash.of(1, record.text(Role.VOLUME)) >>> 58;
    key = key << 10 | (record.pages().first() & 0x3ff);
    return key << 6 | TextHash.of(1, record.venue() + record.text(Role.ISSUE)) >>> 58;
  }

  /** First what must be equal, then the opening letters of the first field that may differ. */
  private long sortKeyByRules(PreparedRecord record) {
    long equal = 1;
    String fuzzy = "";
    for (MatchRule rule : profile.rules()) {
      if (rule.atLeast() >= 1) {
        equal = TextHash.of(equal, record.text(rule.field()));
      } else if (fuzzy.isEmpty()) {
        fuzzy = record.text(rule.field());
      }
    }
    long key = equal >>> 49;
    for (int i = 0; i < 8; i++) {
      key = key << 6 | (i < fuzzy.length() ? fuzzy.charAt(i) & 0x3f : 0);
    }
    return key;
  }

  private static final class Maker {
    private final KeySpec spec;
    private final List<String> fields;
    private final long seed;
    private final boolean identifier;

    Maker(KeySpec spec) {
      this.spec = spec;
      fields = spec.fields().stream().map(FieldSpec::name).toList();
      seed = TextHash.of(1, spec.name());
      identifier = fields.size() == 1 && spec.fields().get(0).kind() == ValueKind.IDENTIFIER;
    }

    void addKeys(PreparedRecord record, List<BlockingKey> keys) {
      String title = record.title().text();
      switch (spec.recipe()) {
        case TITLE_START -> {
          add(TitleKeys.start(seed, title), keys);
          add(TitleKeys.start(seed, record.title().main()), keys);
          add(TitleKeys.start(seed, record.title().parallel()), keys);
        }
        case TITLE_END -> add(TitleKeys.end(seed, title), keys);
        case TITLE_WORDS -> add(TitleKeys.longestWords(seed, title), keys);
        case AUTHOR_YEAR -> {
          add(join(record.firstSurname(), record.year()), keys);
          add(join(record.leastSurname(), record.year()), keys);
        }
        case AUTHOR_TITLE -> add(join(record.firstSurname(), TitleKeys.firstWord(title)), keys);
        case VOLUME_PAGE -> add(volumePage(record), keys);
        case FIELDS -> addWholeValues(record, keys);
      }
    }

    /** Keys by which a record meets others in another script, or that split a title otherwise. */
    void addScriptKeys(PreparedRecord record, List<BlockingKey> keys) {
      if (spec.recipe() == KeySpec.Recipe.TITLE_START) {
        TitleKeys.addForScript(
            seed,
            record.title(),
            record.titleScript(),
            mayBeRomanised(record),
            hash -> add(hash, keys));
        FoldedTitle other = record.details().otherTitle();
        if (!other.isEmpty()) {
          add(TitleKeys.start(seed, other.text()), keys);
          add(TitleKeys.start(seed, other.main()), keys);
          TitleKeys.addForScript(
              seed, other, WritingSystem.of(other.text()), true, hash -> add(hash, keys));
        }

      } else if (spec.recipe() == KeySpec.Recipe.AUTHOR_YEAR
          && record.titleScript() == WritingSystem.ALPHABET) {
        add(join(ScriptTables.romanise(record.firstSurname()), record.year()), keys);
      }
    }

    /**
     * Keys by which a translation meets its original, a British title the American one, and a
     * preprint the next year's articles.
     */
    void addWorkKeys(PreparedRecord record, List<BlockingKey> keys) {
      String original = record.text(Role.ORIGINAL_TITLE);
      if (spec.recipe() == KeySpec.Recipe.TITLE_START && !original.isEmpty()) {
        add(TitleKeys.start(seed, original), keys);
        TitleKeys.addForScript(
            seed,
            new FoldedTitle(original, original.length(), ""),
            WritingSystem.of(original),
            true,
            hash -> add(hash, keys));
      } else if (spec.recipe() == KeySpec.Recipe.AUTHOR_TITLE
          && record.venue().isEmpty()
          && record.title().text().contains("our")) {
        add(
            join(
                record.firstSurname(),
                TitleKeys.firstWord(record.title().text().replace("our", "or"))),
            keys);
      } else if (spec.recipe() == KeySpec.Recipe.AUTHOR_YEAR
          && record.year() > 0
          && record.form().has(FormMark.PREPRINT)) {
        add(join(record.firstSurname(), record.year() + 1), keys);
      }
    }

    /** The key by which a book's short title meets its title page, whoever is named. */
    void addOpeningKey(PreparedRecord record, List<BlockingKey> keys) {
      if (spec.recipe() == KeySpec.Recipe.TITLE_START
          && record.venue().isEmpty()
          && record.text(Role.DOI).isEmpty()) {
        add(join(String.join(" ", OpeningWords.of(record.title().text())), 1), keys);
      }
    }

    /** What bodies issue has no surname, and often a stock title such as "Proceedings". */
    void addBodyKey(PreparedRecord record, List<BlockingKey> keys) {
      PageRange pages = record.pages();
      if (spec.recipe() == KeySpec.Recipe.AUTHOR_YEAR
          && record.firstSurname().isEmpty()
          && !record.text(Role.ORGANIZATION).isEmpty()
          && pages.first() == 0
          && pages.last() > 0) {
        add(join(pages.last() + " p", record.year()), keys);
      }
    }

    /** A record read from a PDF has its issue, but no year or pages, and a banner in its title. */
    void addIssueKey(PreparedRecord record, List<BlockingKey> keys) {
      String volume = record.text(Role.VOLUME);
      String issue = record.text(Role.ISSUE);
      if (spec.recipe() == KeySpec.Recipe.VOLUME_PAGE && !volume.isEmpty() && !issue.isEmpty()) {
        add(join(record.leastSurname(), TextHash.of(1, volume + " " + issue)), keys);
      }
    }

    void addEarlyKey(PreparedRecord record, List<BlockingKey> keys) {
      if (spec.recipe() == KeySpec.Recipe.TITLE_START && EarlySpelling.mayBeIn(record.year())) {
        add(TitleKeys.start(seed, EarlySpelling.fold(record.title().text())), keys);
      }
    }

    private static boolean mayBeRomanised(PreparedRecord record) {
      return record.venue().isEmpty() && SoundSpelling.mayBeRomanised(record.title().text());
    }

    /** The year keeps the first pages of all the world's first volumes apart. */
    private long volumePage(PreparedRecord record) {
      long page = record.pages().first();
      return join(record.text(Role.VOLUME), page == 0 ? 0 : page << 12 | record.year());
    }

    private void addWholeValues(PreparedRecord record, List<BlockingKey> keys) {
      if (identifier) {
        if (spec.fields().get(0).role() == Role.ISSN && !record.venue().isEmpty()) {
          return; // All the articles of a journal share its ISSN.
        }
        for (String value : TextCleaner.words(record.text(spec.fields().get(0)))) {
          add(TextHash.of(seed, value), keys);
        }
        return;
      }
      long hash = seed;
      for (FieldSpec field : spec.fields()) {
        if (!record.has(field)) {
          return;
        }
        hash = TextHash.of(hash, record.text(field));
      }
      add(hash, keys);
    }

    private long join(String text, long number) {
      return text.isEmpty() || number == 0
          ? TitleKeys.NONE
          : TextHash.of(TextHash.mix(seed + number), text);
    }

    private void add(long hash, List<BlockingKey> keys) {
      for (BlockingKey key : keys) {
        if (key.hash() == hash) {
          return;
        }
      }
      if (hash != TitleKeys.NONE) {
        keys.add(new BlockingKey(spec.name(), fields, hash, identifier));
      }
    }
  }
}
