package org.doublet.author;

import com.carrotsearch.hppc.FloatArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.score.Forest;

/**
 * Trains an {@link AuthorModel} on the very choices that resolving meets: it resolves the labelled
 * names by shared co-authors, trains on the pairs of authors that were judged, resolves them again
 * with that forest, and trains on both sets of pairs.
 */
public final class AuthorTrainer {
  private static final double ABBREVIATED_SHARE = 0.35;

  /** A join of two single papers is always kept as a row for a name with this many papers. */
  private static final double FEW_PAPERS = 8;

  private static final int POOLED_NAMES = 8;

  private static final ForestOptions FOREST =
      new ForestOptions(150, 4, 0.08, 20, 0.25, 10, AuthorFeatures.directions(), 1);

  private final List<float[]> rows = new ArrayList<>();
  private final BitSet labels = new BitSet();
  private final FloatArrayList weights = new FloatArrayList();
  private final Random random = new Random(1);

  /**
   * The papers of one ambiguous name.
   *
   * @param people for each paper's id, who holds the name on it
   */
  public record LabelledName(AuthorName name, List<Paper> papers, Map<String, String> people) {}

  private record Lesson(
      List<Author> singles,
      NamesakePapers namesakes,
      TermRarity rarity,
      Map<String, String> people) {}

  private AuthorTrainer() {}

  /** The same names, in the same order, give the same model. */
  public static AuthorModel train(List<LabelledName> names) {
    return new AuthorTrainer().run(names);
  }

  private AuthorModel run(List<LabelledName> names) {
    TermRarity rarity =
        TermRarity.among(names.stream().flatMap(name -> people(name).stream()).toList());
    List<Lesson> lessons = new ArrayList<>();
    for (LabelledName name : names) {
      // In use, the rarities will not have been counted on the name at hand.
      TermRarity others = rarity.without(people(name));
      lessons.add(lesson(name, authorships(name), others));
      lessons.add(
          lesson(name, authorships(name).stream().map(this::perhapsAbbreviated).toList(), others));
    }
    for (int from = 0; from + POOLED_NAMES <= names.size(); from += POOLED_NAMES) {
      lessons.add(pooled(names.subList(from, from + POOLED_NAMES), rarity));
    }
    int coauthors = AuthorFeatures.names().indexOf("initials.weight");
    Forest first = pass(lessons, row -> row[coauthors] > 0 ? 1 : 0);
    return new AuthorModel(pass(lessons, first::probability), rarity);
  }

  private Forest pass(List<Lesson> lessons, ToDoubleFunction<float[]> judge) {
    for (Lesson lesson : lessons) {
      AuthorAgglomerator.run(
          lesson.singles(),
          List.of(),
          (lesser, greater) -> {
            float[] row = AuthorFeatures.of(lesser, greater, lesson.namesakes(), lesson.rarity());
            note(row, lesser, greater, lesson);
            return judge.applyAsDouble(row);
          });
    }
    boolean[] same = new boolean[rows.size()];
    labels.stream().forEach(row -> same[row] = true);
    return ForestTrainer.train(rows.toArray(float[][]::new), same, weights.toArray(), FOREST);
  }

  /** Keeps a sample of the rows, so that names count alike and joins by the papers at stake. */
  private void note(float[] row, Author lesser, Author greater, Lesson lesson) {
    double pairs = (double) lesser.papers() * greater.papers();
    double stake = pairs * FEW_PAPERS / lesson.singles().size();
    if (random.nextDouble() < stake) {
      Map<String, Long> theirs =
          holders(greater, lesson)
              .collect(Collectors.groupingBy(person -> person, Collectors.counting()));
      long right =
          holders(lesser, lesson).mapToLong(person -> theirs.getOrDefault(person, 0L)).sum();
      labels.set(rows.size(), right >= pairs / 2);
      rows.add(row);
      weights.add((float) Math.max(1, stake));
    }
  }

  private static Stream<String> holders(Author author, Lesson lesson) {
    return author.authorships().stream().map(paper -> lesson.people().get(paper.work()));
  }

  private static Lesson lesson(LabelledName name, List<Authorship> authorships, TermRarity rarity) {
    List<Author> singles = authorships.stream().map(paper -> Author.of(paper, rarity)).toList();
    return new Lesson(singles, new NamesakePapers(singles), rarity, name.people());
  }

  /**
   * Several names' papers under the first of them. A large collection has more prolific namesakes
   * than any one labelled name, and big authors share many words by chance.
   */
  private static Lesson pooled(List<LabelledName> names, TermRarity rarity) {
    AuthorName shared = names.get(0).name();
    List<Paper> papers = new ArrayList<>();
    Map<String, String> people = new HashMap<>();
    for (LabelledName name : names) {
      for (Authorship authorship : authorships(name)) {
        Authorship.Copy copy = authorship.copies().get(0);
        String person = name.name().key() + " " + name.people().get(authorship.work());
        if (people.putIfAbsent(authorship.work(), person) == null) {
          papers.add(copy.paper().renamed(signed -> signed.equals(copy.name()) ? shared : signed));
        }
      }
    }
    LabelledName pool = new LabelledName(shared, papers, people);
    return lesson(pool, authorships(pool), rarity.without(people(pool)));
  }

  private static Collection<List<Authorship>> people(LabelledName name) {
    return authorships(name).stream()
        .collect(Collectors.groupingBy(paper -> name.people().get(paper.work())))
        .values();
  }

  /** On each paper, the name that best fits the labelled one. */
  private static List<Authorship> authorships(LabelledName labelled) {
    List<Authorship> authorships = new ArrayList<>();
    for (Paper paper : labelled.papers()) {
      paper.names().keySet().stream()
          .min(Comparator.comparing(name -> name.fit(labelled.name())))
          .map(name -> new Authorship(paper.id(), List.of(new Authorship.Copy(paper, name))))
          .ifPresent(authorships::add);
    }
    return authorships;
  }

  /** Many sources give only initials, so the forest must also learn from papers that do. */
  private Authorship perhapsAbbreviated(Authorship authorship) {
    if (random.nextDouble() >= ABBREVIATED_SHARE) {
      return authorship;
    }
    Authorship.Copy copy = authorship.copies().get(0);
    Paper abbreviated = copy.paper().renamed(AuthorName::block);
    return new Authorship(
        authorship.work(), List.of(new Authorship.Copy(abbreviated, copy.name().block())));
  }
}
