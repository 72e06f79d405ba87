package org.doublet.author;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.doublet.score.Forest;

/** The row that the forest reads for two authors. */
final class AuthorFeatures {
  private static final List<String> MEASURES =
      List.of("weight", "rarest", "covered", "cosine", "exclusive", "lift");

  private static final List<Column> COLUMNS =
      List.of(
          new Column("papers.lesser", 0, pair -> pair.lesser.papers()),
          new Column("papers.greater", 0, pair -> pair.greater.papers()),
          new Column("crowd.papers", -1, pair -> pair.crowd.papers()),
          new Column("crowd.circles", -1, pair -> pair.crowd.circles()),
          new Column("crowd.share", 1, pair -> pair.share(pair.greater.papers())),
          new Column("crowd.unity", 1, pair -> pair.share(Math.sqrt(pair.crowd.squares()))),
          new Column("crowd.scatter", -1, pair -> pair.share(pair.crowd.circles())),
          new Column("name.similarity", 1, Pair::nameSimilarity),
          new Column("name.detail", 1, Pair::nameDetail),
          new Column("name.family", 1, Pair::familyRarity),
          new Column("years.gap", -1, Pair::yearGap),
          new Column("years.apart", -1, Pair::yearsApart),
          new Column("coauthors.lesser", 0, pair -> teamSize(pair.lesser)),
          new Column("coauthors.greater", 0, pair -> teamSize(pair.greater)));

  private AuthorFeatures() {}

  /** A direction of 1 means that more may never make one person less likely, -1 the reverse. */
  private record Column(String name, int direction, ToDoubleFunction<Pair> value) {}

  private record Pair(
      Author lesser, Author greater, NamesakePapers.Crowd crowd, TermRarity rarity) {
    double share(double papers) {
      return papers / crowd.papers();
    }

    double nameSimilarity() {
      return Collections.disjoint(lesser.names(), greater.names())
          ? lesser.fullestName().similarity(greater.fullestName())
          : 1;
    }

    /** How much both names say: 0 for an initial, more for a given name and for a middle name. */
    double nameDetail() {
      AuthorName a = lesser.fullestName();
      AuthorName b = greater.fullestName();
      return (a.isFull() && b.isFull() ? 1 : 0)
          + (a.given().size() > 1 && b.given().size() > 1 ? 1 : 0);
    }

    /** In coarse steps, lest the forest learn the training names by their exact rarity. */
    double familyRarity() {
      return Math.round(3 * rarity.of(ClueKind.COAUTHOR, greater.anchor().name().family()));
    }

    double yearGap() {
      IntSummaryStatistics a = lesser.years();
      IntSummaryStatistics b = greater.years();
      return isDated()
          ? Math.max(0, Math.max(a.getMin() - b.getMax(), b.getMin() - a.getMax()))
          : Forest.MISSING;
    }

    double yearsApart() {
      return isDated()
          ? Math.abs(lesser.years().getAverage() - greater.years().getAverage())
          : Forest.MISSING;
    }

    private boolean isDated() {
      return lesser.years().getCount() > 0 && greater.years().getCount() > 0;
    }
  }

  static List<String> names() {
    return Stream.concat(
            COLUMNS.stream().map(Column::name),
            ClueKind.ALL.stream()
                .flatMap(clue -> MEASURES.stream().map(measure -> clue.label() + "." + measure)))
        .toList();
  }

  static List<Integer> directions() {
    List<Integer> directions = new ArrayList<>(COLUMNS.stream().map(Column::direction).toList());
    directions.addAll(Collections.nCopies(ClueKind.ALL.size() * MEASURES.size(), 1));
    return directions;
  }

  /** The first author must not have more papers than the second. */
  static float[] of(Author lesser, Author greater, NamesakePapers namesakes, TermRarity rarity) {
    float[] row = new float[COLUMNS.size() + ClueKind.ALL.size() * MEASURES.size()];
    Pair pair = new Pair(lesser, greater, namesakes.crowd(lesser, greater), rarity);
    int at = 0;
    for (Column column : COLUMNS) {
      row[at++] = (float) column.value().applyAsDouble(pair);
    }
    for (ClueKind clue : ClueKind.ALL) {
      TermOverlap overlap =
          TermOverlap.of(lesser.terms(clue), greater.terms(clue), namesakes.everybody(clue));
      row[at++] = overlap.weight();
      row[at++] = overlap.rarest();
      row[at++] = overlap.covered();
      row[at++] = overlap.cosine();
      row[at++] = overlap.exclusive();
      row[at++] = overlap.lift(pair.share(greater.papers()));
    }
    return row;
  }

  private static double teamSize(Author author) {
    return author.terms(ClueKind.INITIALS).size() / (double) author.papers();
  }
}
