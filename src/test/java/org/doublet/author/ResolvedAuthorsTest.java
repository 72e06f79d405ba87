package org.doublet.author;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.author.AuthorNameTest.name;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.doublet.group.DisjointSets;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.feature.NameFit;
import org.junit.jupiter.api.Test;

class ResolvedAuthorsTest {
  private static final AuthorModel MODEL = AuthorModel.shipped();
  private static final AuthorName BLOCK = name("J. Smith");
  private static final List<String> SPELLINGS =
      List.of("John Smith", "J. Smith", "Jane Smith", "John A. Smith", "John B. Smith");
  private static final List<String> TEAMS =
      List.of(
          "Ada Okonkwo; Piet Vermeulen",
          "Rui Carvalho; Ines Thorvald",
          "Ada Okonkwo; Rui Carvalho",
          "Omar Haddad");
  private static final List<String> TITLES =
      List.of("Glacier melt in Patagonia", "Compiling lazy languages", "Coral reef bleaching");

  private static Paper paper(String id, String authors, String title) {
    SourceRecord record =
        new SourceRecord(id, Map.of("authors", List.of(authors), "title", List.of(title)));
    return Paper.of(Profile.bibliographic(), record, name -> true);
  }

  /** Records whose ids differ only after a dot are copies. */
  private static ResolvedAuthors resolve(List<Paper> papers, List<AuthorRuling> rulings) {
    return ResolvedAuthors.resolve(
        MODEL,
        papers,
        name -> name.block().equals(BLOCK),
        id -> id.replaceFirst("\\..*", ""),
        rulings);
  }

  private static List<List<String>> records(ResolvedAuthors people) {
    return people.authors().stream().map(Author::records).toList();
  }

  private static List<Paper> randomPapers(Random random) {
    return IntStream.range(0, 2 + random.nextInt(25))
        .mapToObj(
            i ->
                paper(
                    "r" + i,
                    pick(SPELLINGS, random) + "; " + pick(TEAMS, random),
                    pick(TITLES, random)))
        .toList();
  }

  private static <T> T pick(List<T> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  private static Signature signature(Paper paper) {
    return new Signature(paper.names().keySet().iterator().next(), paper.id());
  }

  @Test
  void coauthorsOfOnePaperAreTwoPeopleOnEveryCopy() {
    ResolvedAuthors people =
        resolve(
            List.of(
                paper("a.1", "John Smith; J. Smith; Ada Okonkwo", TITLES.get(0)),
                paper("a.2", "J. Smith; John Smith; Ada Okonkwo", TITLES.get(0))),
            List.of());

    assertThat(people.authors())
        .extracting(Author::names)
        .containsExactlyInAnyOrder(Set.of(name("John Smith")), Set.of(BLOCK));
    assertThat(people.authors()).extracting(Author::papers).containsOnly(1);
    assertThat(people.confidence(people.authors().get(0), people.authors().get(1))).isZero();
  }

  @Test
  void copiesAddNoEvidence() {
    Paper first = paper("a.1", "John Smith; Omar Haddad", "Glacier melt in Patagonia");
    Paper other = paper("b", "J. Smith; Rui Carvalho", "Glacier hiking");
    Paper copy = paper("a.2", "John Smith; Omar Haddad", "Glacier melt in Patagonia");
    List<AuthorRuling> apart =
        List.of(new AuthorRuling(List.of(List.of(signature(first)), List.of(signature(other)))));

    ResolvedAuthors once = resolve(List.of(first, other), apart);
    ResolvedAuthors twice = resolve(List.of(first, other, copy), apart);

    assertThat(twice.confidence(twice.authors().get(0), twice.authors().get(1)))
        .isPositive()
        .isEqualTo(once.confidence(once.authors().get(0), once.authors().get(1)));
  }

  @Test
  void orderDoesNotMatterAndInitialsNeverChainDifferentNames() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      List<Paper> papers = new ArrayList<>(randomPapers(random));
      ResolvedAuthors people = resolve(papers, List.of());
      Collections.shuffle(papers, random);

      assertThat(records(resolve(papers, List.of()))).isEqualTo(records(people));
      assertThat(records(people).stream().flatMap(List::stream))
          .containsExactlyInAnyOrderElementsOf(papers.stream().map(Paper::id).toList());
      for (Author author : people.authors()) {
        assertThat(author.names().stream().flatMap(a -> author.names().stream().map(b -> a.fit(b))))
            .doesNotContain(NameFit.DIFFERENT);
      }
    }
  }

  @Test
  void eachRulingHoldsUnlessStrongerOnesContradictIt() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      List<Paper> papers = randomPapers(random);
      List<AuthorRuling> rulings = new ArrayList<>();
      List<int[]> together = new ArrayList<>();
      List<int[]> apart = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        int[] pair = random.ints(0, papers.size()).distinct().limit(2).toArray();
        Signature a = signature(papers.get(pair[0]));
        Signature b = signature(papers.get(pair[1]));
        boolean join = random.nextBoolean();
        rulings.add(
            new AuthorRuling(join ? List.of(List.of(a, b)) : List.of(List.of(a), List.of(b))));
        List<int[]> accepted = join ? together : apart;
        accepted.add(pair);
        DisjointSets sets = new DisjointSets(papers.size());
        together.forEach(joined -> sets.join(joined[0], joined[1]));
        if (apart.stream().anyMatch(split -> sets.root(split[0]) == sets.root(split[1]))) {
          accepted.remove(pair);
        }
      }

      ResolvedAuthors people = resolve(papers, rulings);

      IntFunction<Author> holder = at -> people.holder(signature(papers.get(at))).orElseThrow();
      assertThat(together).allMatch(pair -> holder.apply(pair[0]).equals(holder.apply(pair[1])));
      assertThat(apart).noneMatch(pair -> holder.apply(pair[0]).equals(holder.apply(pair[1])));
    }
  }

  @Test
  void aNewerModelFormatIsRefused() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write("{\"format\":2}".getBytes(UTF_8));
    }

    assertThatThrownBy(() -> AuthorModel.read(new ByteArrayInputStream(file.toByteArray())))
        .hasMessageContaining("format 2");
  }
}
