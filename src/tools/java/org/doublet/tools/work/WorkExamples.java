package org.doublet.tools.work;

import static org.doublet.tools.work.WorkCollection.PROFILE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.profile.CatalogueDetails;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.TextCleaner;
import org.doublet.text.WritingSystem;
import org.doublet.work.WorkModel;
import org.doublet.work.WorkScorer;

/** The pairs that the model of works learns from. None comes from openiti or bibrcat. */
final class WorkExamples {
  static final int FOLDS = 5;

  private static final List<String> SEARCHES = List.of("stroke", "haematology", "digital-work");
  private static final int INVENTED_OF_A_KIND = 400;
  private static final float INVENTED = 0.2f;
  private static final float COPY = 0.1f;
  private static final float SIBLING = 0.3f;

  /** A collection of a million has many more namesakes for each copy than one of thousands. */
  private static final float NAMESAKE = 1;

  /** An assumption: a retitled preprint has this many other papers of its team with like titles. */
  private static final float PAPERS_PER_RETITLING = 3f;

  /**
   * One pair, with the folds of its two works.
   *
   * @param labelled whether people said of these very records that they are, or are not, one work
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Example(
      float[] row, boolean sameWork, float weight, int fold, int otherFold, boolean labelled) {}

  private final WorkScorer scorer;
  private final List<Example> examples = new ArrayList<>();

  private WorkExamples(WorkModel untrained) {
    scorer = new WorkScorer(PROFILE, untrained);
  }

  /** The pairs that a model's final objections leave to its forest. */
  static List<Example> under(WorkModel untrained) {
    WorkExamples made = new WorkExamples(untrained);
    made.addWorks(WorkCollection.named("mpce"));
    made.addWorks(WorkCollection.named("medrxiv"));
    made.addTeamsOtherPapers();
    made.addCatalogue(WorkCollection.named("hathi"));
    made.addCatalogue(WorkCollection.named("gpo"));
    made.invent(WorkCollection.named("hathi"));
    return made.examples;
  }

  static int foldOf(String work) {
    return Math.floorMod(work.hashCode(), FOLDS);
  }

  /** Each two wordings count once, so that a work in seventy editions teaches no more than one. */
  private void addWorks(WorkCollection works) {
    Set<Set<String>> seen = new HashSet<>();
    for (List<PreparedRecord> pair : works.candidates()) {
      String work = works.workOf(pair.get(0));
      String other = works.workOf(pair.get(1));
      if (seen.add(
          Set.copyOf(List.of(work + wording(pair.get(0)), other + wording(pair.get(1)))))) {
        scorer
            .row(pair.get(0), pair.get(1))
            .ifPresent(
                row ->
                    examples.add(
                        new Example(
                            row, work.equals(other), 1, foldOf(work), foldOf(other), true)));
      }
    }
  }

  private static String wording(PreparedRecord record) {
    return record.title().text() + record.firstSurname() + record.form().has(FormMark.PREPRINT);
  }

  /** Two articles with a shared author, the first made a preprint by the second's whole team. */
  private void addTeamsOtherPapers() {
    int added = WorkModel.COLUMNS.indexOf("title_adds");
    int papers = WorkModel.COLUMNS.indexOf("of_papers");
    long retitled =
        examples.stream()
            .filter(known -> known.sameWork && known.row[papers] > 0 && known.row[added] > 0)
            .count();
    List<float[]> rows = new ArrayList<>();
    SEARCHES.forEach(name -> addTeamsOtherPapers(WorkCollection.named(name), rows));
    float weight = PAPERS_PER_RETITLING * retitled / rows.size();
    for (int i = 0; i < rows.size(); i++) {
      examples.add(new Example(rows.get(i), false, weight, i % FOLDS, i % FOLDS, false));
    }
  }

  private void addTeamsOtherPapers(WorkCollection search, List<float[]> rows) {
    Set<String> seen = new HashSet<>();
    Map<String, List<PreparedRecord>> bySurname = new HashMap<>();
    for (PreparedRecord paper : search.records) {
      // The labels part a meeting abstract from its article, so only full articles will do.
      if (paper.text(Role.VOLUME).isEmpty()
          || paper.pages().length() <= 2
          || paper.supplement()
          || !seen.add(search.workOf(paper))) {
        continue;
      }
      List<PreparedRecord> earlier =
          bySurname.computeIfAbsent(paper.firstSurname(), name -> new ArrayList<>());
      for (PreparedRecord other : earlier) {
        if (!paper.firstSurname().isEmpty() && !other.title().equals(paper.title())) {
          PreparedRecord preprint =
              paper
                  .with(other.title())
                  .with(Role.DOI, "")
                  .reread(
                      (role, text) -> text,
                      CatalogueDetails.of(ItemForm.UNKNOWN.with(FormMark.PREPRINT), false));
          scorer.row(preprint, paper).ifPresent(rows::add);
        }
      }
      earlier.add(paper);
    }
  }

  /**
   * A catalogue's labels are on copies, which are of one work. Two publications are two works if
   * they have two authors or each main title has a word of its own; others may be editions.
   */
  private void addCatalogue(WorkCollection catalogue) {
    for (List<PreparedRecord> pair : catalogue.candidates()) {
      PreparedRecord a = pair.get(0);
      PreparedRecord b = pair.get(1);
      List<String> works = List.of(catalogue.workOf(a), catalogue.workOf(b));
      if (catalogue.workOf(a).equals(catalogue.workOf(b))) {
        add(a, b, true, COPY, works);
        if (a.title().text().hashCode() % 4 == 0) {
          add(unnamed(a), a.year() % 2 == 0 ? b : unnamed(b), true, COPY, works);
        }
      } else if (haveTwoAuthors(a, b)) {
        add(
            unnamed(a),
            b,
            false,
            a.title().main().equals(b.title().main()) ? NAMESAKE : COPY,
            works);
        add(unnamed(a), unnamed(b), false, COPY, works);
      } else if (areSiblings(a, b)) {
        add(a, b, false, SIBLING, works);
      }
    }
  }

  private static boolean haveTwoAuthors(PreparedRecord a, PreparedRecord b) {
    return !a.firstSurname().isEmpty()
        && !b.firstSurname().isEmpty()
        && !a.text(Role.AUTHORS).contains(b.firstSurname())
        && !b.text(Role.AUTHORS).contains(a.firstSurname());
  }

  /** What a body issues with another word in its title is another work, wherever it stands. */
  private static boolean areSiblings(PreparedRecord a, PreparedRecord b) {
    if (!a.text(Role.ORGANIZATION).isEmpty() && !b.text(Role.ORGANIZATION).isEmpty()) {
      return hasOwnWord(a.title().text(), b) || hasOwnWord(b.title().text(), a);
    }
    return hasOwnWord(a.title().main(), b) && hasOwnWord(b.title().main(), a);
  }

  static boolean areReworded(PreparedRecord a, PreparedRecord b) {
    return hasOwnWord(a.title().text(), b) && hasOwnWord(b.title().text(), a);
  }

  private static boolean hasOwnWord(String title, PreparedRecord other) {
    return TextCleaner.words(title).stream()
        .anyMatch(word -> word.length() > 3 && !other.title().text().contains(word));
  }

  private static PreparedRecord unnamed(PreparedRecord record) {
    return record.with(Role.AUTHORS, "").with(Role.EDITORS, "").with(Role.ORGANIZATION, "");
  }

  private void invent(WorkCollection catalogue) {
    List<PreparedRecord> books =
        catalogue.records.stream()
            .filter(book -> !book.creators().isEmpty() && !book.creators().get(0).given().isEmpty())
            .filter(book -> book.titleScript() == WritingSystem.LATIN)
            .toList();
    Random random = new Random(1);
    int kinds = EditionInventor.EDITIONS + EditionInventor.OTHER_WORKS;
    for (int i = 0; i < kinds * INVENTED_OF_A_KIND; i++) {
      PreparedRecord book = books.get(random.nextInt(books.size()));
      EditionInventor inventor =
          new EditionInventor(book, books.get(random.nextInt(books.size())), random);
      int kind = i % kinds;
      (kind < EditionInventor.EDITIONS
              ? inventor.edition(kind)
              : inventor.otherWork(kind - EditionInventor.EDITIONS))
          .ifPresent(
              pair ->
                  add(
                      PROFILE.prepare(pair.a()),
                      PROFILE.prepare(pair.b()),
                      pair.sameWork(),
                      INVENTED,
                      List.of(catalogue.workOf(book), catalogue.workOf(book))));
    }
  }

  private void add(
      PreparedRecord a, PreparedRecord b, boolean sameWork, float weight, List<String> works) {
    int fold = foldOf(works.get(0));
    int otherFold = foldOf(works.get(1));
    scorer
        .row(a, b)
        .ifPresent(row -> examples.add(new Example(row, sameWork, weight, fold, otherFold, false)));
  }
}
