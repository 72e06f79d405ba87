package org.doublet.tools.speed;

import com.carrotsearch.hppc.BitMixer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Json;

/**
 * A library's catalogue of any size: real records with their whole MARC, over and over. Each repeat
 * enciphers the longer words of titles and names, so it has the first's duplicates among its own.
 */
final class RepeatedCatalogue {
  /** From three values to one for most records. All are multi-valued strings. */
  static final List<String> FACETS =
      List.of(
          "building_ss",
          "format_ss",
          "language_ss",
          "year_ss",
          "place_ss",
          "publisher_ss",
          "topic_ss",
          "name_ss");

  private static final Pattern LONGER_WORD = Pattern.compile("[A-Za-z]{6,}");
  private static final Pattern QUERY_WORD = Pattern.compile("\\p{L}{4,}");
  private static final Pattern TITLES_AND_NAMES = Pattern.compile("[17]..|24.");
  private static final Pattern IDENTIFIERS = Pattern.compile("0[1-3].");
  private static final List<String> ENCIPHERED =
      List.of("title", "authors", "editors", "organization");
  private static final List<String> BUILDINGS = List.of("north", "south", "west");
  private static final int LETTERS = 26;

  private final List<JsonNode> records;
  private final Map<String, JsonNode> marc = new HashMap<>();
  private final int size;
  private final int seed;

  RepeatedCatalogue(Dataset source, int size, int seed) {
    this.size = size;
    this.seed = seed;
    records = source.documents();
    Dataset.jsonLines(source.folder().resolve("marc.jsonl"))
        .forEach(record -> marc.put(record.findValue("001").asText(), record));
  }

  int size() {
    return size;
  }

  List<JsonNode> documents(int from, int to, MarcSpelling spelling) {
    return IntStream.range(from, to).mapToObj(number -> document(number, spelling)).toList();
  }

  /** One or two words of a random title. */
  String query(int round) {
    Random random = new Random(BitMixer.mix64((long) seed << Integer.SIZE | round));
    List<String> words = List.of();
    while (words.isEmpty()) {
      int number = random.nextInt(size);
      String title =
          cipher(number).apply(records.get(number % records.size()).path("title").asText());
      words =
          QUERY_WORD
              .matcher(title.toLowerCase(Locale.ROOT))
              .results()
              .map(word -> word.group())
              .toList();
    }
    String first = words.get(random.nextInt(words.size()));
    return random.nextBoolean() ? first : first + " " + words.get(random.nextInt(words.size()));
  }

  private JsonNode document(int number, MarcSpelling spelling) {
    ObjectNode document = records.get(number % records.size()).deepCopy();
    JsonNode whole = Objects.requireNonNull(marc.get(document.path("id").asText())).deepCopy();
    UnaryOperator<String> cipher = cipher(number);
    document.put("id", document.path("id").asText() + "-" + number / records.size());
    for (String field : ENCIPHERED) {
      if (document.has(field)) {
        List<String> values = Json.texts(document.path(field)).stream().map(cipher).toList();
        document.putPOJO(field, document.path(field).isArray() ? values : values.get(0));
      }
    }
    for (Iterator<JsonNode> fields = whole.path("fields").iterator(); fields.hasNext(); ) {
      Map.Entry<String, JsonNode> field = fields.next().properties().iterator().next();
      if (number >= records.size() && IDENTIFIERS.matcher(field.getKey()).matches()) {
        fields.remove();
      } else if (TITLES_AND_NAMES.matcher(field.getKey()).matches()) {
        MarcSpelling.members(field.getValue().path("subfields"))
            .forEach(sub -> sub.setValue(document.textNode(cipher.apply(sub.getValue().asText()))));
      }
    }
    List<List<String>> facets =
        List.of(
            List.of(BUILDINGS.get(Math.floorMod(BitMixer.mix32(number), BUILDINGS.size()))),
            Stream.concat(
                    Stream.of(whole.path("leader").asText().substring(6, 8)),
                    values(whole, "6..", "v").stream())
                .toList(),
            Json.texts(document.path("language")),
            Json.texts(document.path("year")),
            values(whole, "26[04]", "a"),
            values(whole, "26[04]", "b"),
            values(whole, "6..", "a"),
            values(whole, "[17][01].", "a"));
    for (int i = 0; i < FACETS.size(); i++) {
      document.putPOJO(
          FACETS.get(i),
          facets.get(i).stream().filter(value -> !value.isEmpty()).distinct().toList());
    }
    return document.put("marc", spelling.write(whole));
  }

  private static List<String> values(JsonNode record, String tags, String code) {
    Predicate<String> wanted = Pattern.compile(tags).asMatchPredicate();
    return MarcSpelling.members(record.path("fields")).stream()
        .filter(field -> wanted.test(field.getKey()))
        .flatMap(field -> field.getValue().findValuesAsText(code).stream())
        .toList();
  }

  /** A shuffled alphabet for each repeat but the first. */
  private UnaryOperator<String> cipher(int number) {
    int repeat = number / records.size();
    List<Integer> alphabet = new ArrayList<>(IntStream.range(0, LETTERS).boxed().toList());
    if (repeat > 0) {
      Collections.shuffle(alphabet, new Random(BitMixer.mix64(repeat)));
    }
    return text ->
        LONGER_WORD
            .matcher(text)
            .replaceAll(
                word -> {
                  char[] letters = word.group().toCharArray();
                  for (int i = 0; i < letters.length; i++) {
                    char base = letters[i] < 'a' ? 'A' : 'a';
                    letters[i] = (char) (base + alphabet.get(letters[i] - base));
                  }
                  return new String(letters);
                });
  }
}
