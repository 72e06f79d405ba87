package org.doublet.tools.speed;

import static org.apache.commons.lang3.StringUtils.capitalize;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A generated collection. A fifth of its records are noisy copies, one work in a hundred has a
 * title such as "Editorial", and one work has a huge group. Each record is a pure function of the
 * seed, the size and its number, and numbers past the size give further records to add.
 */
final class SyntheticCollection {
  /** The field that names a record's true group, for Solr's collapse. */
  static final String GROUP_FIELD = "work";

  /** A facet with thousands of values. */
  static final String SUBJECT_FIELD = "subject_s";

  private static final double COPIES = 0.2;
  private static final int HUGE_GROUP = 5000;
  private static final String STOP_WORDS = "of the and in for a on with to by from an";
  private static final Set<String> STOPS = Set.of(STOP_WORDS.split(" "));
  private static final ZipfVocabulary WORDS =
      new ZipfVocabulary(
          200_000,
          1,
          1,
          STOP_WORDS
              + """
               study analysis using based effect model patients system data new effects cell
              human between during case high development control method cancer treatment role
              evaluation design approach review disease structure learning performance networks
              """);
  private static final ZipfVocabulary FAMILIES =
      new ZipfVocabulary(
          200_000, 0.8, 2, "wang li zhang liu chen kim lee yang smith wu singh garcia");
  private static final ZipfVocabulary GIVEN =
      new ZipfVocabulary(5000, 0.8, 3, "wei david michael john maria jing thomas anna peter yan");
  private static final ZipfVocabulary SUBJECTS =
      new ZipfVocabulary(5000, 0.8, 4, "physics chemistry medicine biology computing economics");
  private static final List<String> VENUE_FORMS =
      List.of("Journal of %s", "%s Letters", "Annals of %s", "International Conference on %s");
  private static final List<String> COMMON_TITLES =
      List.of("editorial", "introduction", "preface", "book reviews", "letter to the editor");

  private enum Draw {
    ROLE,
    WORK,
    NOISE,
    QUERY,
    SUBJECT
  }

  private final int size;
  private final long seed;
  private final int hugeGroupStride;

  SyntheticCollection(int size, long seed) {
    this.size = size;
    this.seed = seed;
    // Small collections get a smaller huge group, or it would be all their copies.
    hugeGroupStride = Math.max(20, size / HUGE_GROUP);
  }

  int size() {
    return size;
  }

  static String id(int number) {
    return "r" + number;
  }

  long countWorks() {
    return IntStream.range(0, size).filter(this::isOriginal).count();
  }

  List<Map<String, Object>> documents(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::document).toList();
  }

  /** Two words from one title, neither a stop word, so common words are asked for most. */
  String query(int number) {
    SplittableRandom random = random(Draw.QUERY, number);
    while (true) {
      List<String> words =
          new ArrayList<>(new LinkedHashSet<>(List.of(anyWork(random).title().split(" "))));
      words.removeAll(STOPS);
      if (words.size() >= 2) {
        return words.remove(random.nextInt(words.size()))
            + " "
            + words.get(random.nextInt(words.size()));
      }
    }
  }

  /** The first author of some work, so common names are asked for most. */
  String author(int number) {
    return anyWork(random(Draw.QUERY, number)).authors().get(0);
  }

  private Map<String, Object> document(int number) {
    SplittableRandom noise = random(Draw.NOISE, number);
    int original = isOriginal(number) ? number : inHugeGroup(number) ? 0 : anyOriginal(noise);
    InventedPublication work = work(original);
    Map<String, Object> document = original == number ? work.original() : work.copy(noise);
    document.put("id", id(number));
    document.put(SUBJECT_FIELD, SUBJECTS.draw(random(Draw.SUBJECT, original)));
    document.put(GROUP_FIELD, "w" + original);
    return document;
  }

  private boolean inHugeGroup(int number) {
    return number % hugeGroupStride == 0 && number / hugeGroupStride < HUGE_GROUP && number < size;
  }

  private boolean isOriginal(int number) {
    if (inHugeGroup(number)) {
      return number == 0;
    }
    double huge = 1.0 / hugeGroupStride;
    return random(Draw.ROLE, number).nextDouble() >= (COPIES - huge) / (1 - huge);
  }

  private int anyOriginal(SplittableRandom random) {
    return random.ints(1, size).filter(this::isOriginal).findFirst().orElseThrow();
  }

  private InventedPublication anyWork(SplittableRandom random) {
    return work(anyOriginal(random));
  }

  private InventedPublication work(int number) {
    SplittableRandom random = random(Draw.WORK, number);
    String title =
        number > 0 && random.nextInt(100) == 0
            ? COMMON_TITLES.get(Math.min(random.nextInt(5), random.nextInt(5)))
            : WORDS.phrase(random, random.nextInt(3, 9) + random.nextInt(1, 8));
    List<String> authors =
        Stream.generate(
                () -> capitalize(GIVEN.draw(random)) + " " + capitalize(FAMILIES.draw(random)))
            .limit(1 + random.nextInt(3) + random.nextInt(4))
            .toList();
    String subject = SUBJECTS.draw(random);
    String venueForm = VENUE_FORMS.get(Math.floorMod(subject.hashCode(), VENUE_FORMS.size()));
    int year = 2025 - Math.min(random.nextInt(60), random.nextInt(60));
    int firstPage = random.nextInt(1, 2000);
    return new InventedPublication(
        title,
        authors,
        venueForm.formatted(capitalize(subject)),
        year,
        year - 1960 + subject.length(),
        random.nextInt(1, 13),
        firstPage,
        firstPage + random.nextInt(1, 25),
        random.nextBoolean() ? "10.5555/" + subject + "." + year + "." + number : "",
        random.nextInt(4) == 0 ? WORDS.phrase(random, 40) : "");
  }

  private SplittableRandom random(Draw draw, int number) {
    long stream = new SplittableRandom(seed * Draw.values().length + draw.ordinal()).nextLong();
    return new SplittableRandom(new SplittableRandom(stream + number).nextLong());
  }
}
