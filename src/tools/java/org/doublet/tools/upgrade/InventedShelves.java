package org.doublet.tools.upgrade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Invented records. The copies of work 3 in a shelf "p" have the ids p3a, p3b and so on. */
final class InventedShelves {
  static final int PAPERS = 30;

  private static final List<String> TYPES = List.of("article", "inproceedings", "phdthesis");
  private static final List<List<String>> VENUES =
      List.of(
          List.of("Journal of Tidal Studies", "J. Tidal Stud."),
          List.of("Proceedings of the Workshop on Lantern Design", "Proc. Workshop Lantern Design"),
          List.of("Annals of Orchard Science", "Ann. Orchard Sci."));

  private static final String MARC =
      """
      <record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader>
      <controlfield tag="008">800101s%d    xx            000 0 eng d</controlfield>%s</record>
      """;

  private InventedShelves() {}

  /** Articles, conference papers and theses, some in Cyrillic, each catalogued twice. */
  static List<Map<String, Object>> papers() {
    return shelf("p", PAPERS, 2, InventedShelves::paper);
  }

  /** Books with a shelf mark and subjects, each catalogued twice. */
  static List<Map<String, Object>> books() {
    return shelf("b", 12, 2, InventedShelves::book);
  }

  /** Books as MARC alone: two records of a first edition, and as copy "c" one of a second. */
  static List<Map<String, Object>> catalogue() {
    return shelf("m", 24, 3, InventedShelves::catalogued);
  }

  /** Newspaper stories, transcribed so often that their links are worth saving. */
  static List<Map<String, Object>> stories() {
    return shelf("s", 75, 24, (work, copy) -> story(work));
  }

  private static List<Map<String, Object>> shelf(
      String prefix,
      int works,
      int copies,
      BiFunction<Integer, Integer, Map<String, Object>> make) {
    List<Map<String, Object>> records = new ArrayList<>();
    for (int work = 0; work < works; work++) {
      for (int copy = 0; copy < copies; copy++) {
        Map<String, Object> record = make.apply(work, copy);
        record.put("id", prefix + work + (char) ('a' + copy));
        records.add(record);
      }
    }
    return records;
  }

  private static Map<String, Object> paper(int work, int copy) {
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("title", work % 10 == 9 ? words(work, 6, "бвгдклмнпрст", "аеиоу") : words(work, 6));
    record.put("authors", List.of(name(work / 3, copy), name(100 + work, copy)));
    record.put("year", "" + (1980 + work));
    record.put("type", TYPES.get(work % 3));
    record.put("source", copy == 0 ? "publisher" : "repository");
    if (work % 3 == 2) {
      record.put("organization", "University of " + words(200 + work, 1));
    } else {
      record.put("venue", VENUES.get(work % 3 == 1 ? 1 : work % 2 * 2).get(copy));
      record.put("volume", "" + (work + 1));
      record.put("issue", "" + (work % 4 + 1));
      record.put("pages", (copy == 0 ? "" : "pp. ") + (10 * work + 1) + "-" + (10 * work + 9));
    }
    if (work % 3 == 0) {
      record.put("doi", (copy == 0 ? "" : "https://doi.org/") + "10.5555/tidal." + work);
      record.put("abstract", words(300 + work, 30));
    }
    return record;
  }

  private static Map<String, Object> book(int work, int copy) {
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("heading_t", words(400 + work, 4));
    record.put("rest_t", words(500 + work, 3));
    record.put(work % 4 == 0 ? "editors" : "authors", List.of(name(600 + work, copy)));
    record.put("year", (copy == 0 ? "" : "c") + (1950 + 5 * work));
    record.put("publisher", words(700 + work % 3, 1) + " Press");
    record.put("edition", copy == 0 ? "2nd ed." : "Second edition");
    record.put("pages", "xii, " + (200 + 17 * work) + " p.");
    record.put("isbn", List.of(isbn(work)));
    record.put("type", "book");
    record.put("source", copy == 0 ? "main" : "branch");
    record.put("shelfmark_s", "QZ " + (1000 + 37 * work));
    record.put("binding_s", work % 2 == 0 ? "cloth" : "paper");
    record.put("subject_ss", List.of(words(800 + 2 * work + copy, 1)));
    return record;
  }

  private static Map<String, Object> catalogued(int work, int copy) {
    boolean revised = copy == 2;
    int year = 1950 + 2 * work + (revised ? 9 : 0);
    int item = revised ? 50 + work : 20 + work;
    List<String> fields = new ArrayList<>();
    fields.add(work % 2 == 0 ? "020$a" + isbn(item) : "035$a(OCoLC)" + (770_000 + item));
    fields.add("100$a" + name(1100 + work, 1));
    fields.add(
        "245$a"
            + words(1200 + work, 4)
            + (copy == 1 && work % 3 == 0 ? "." : " :$b" + words(1300 + work, 3) + ".")
            + (work % 4 == 1 ? (copy == 1 ? "$nVolume II" : "$nVol. 2") : ""));
    fields.add("250$a" + (revised ? "2nd ed." : copy == 0 ? "1st ed." : "First edition"));
    fields.add(
        "260$aOrrin :$b" + words(700 + work % 3, 1) + " Press,$c" + (copy == 1 ? "c" : "") + year);
    fields.add("300$a" + (copy == 0 ? "xii, " : "") + (90 + 11 * item) + " p. ;$c24 cm");
    if (work % 5 == 2) {
      fields.add("490$a" + words(1400, 2) + " ;$vno. " + item);
    }
    String xml = fields.stream().map(InventedShelves::dataField).collect(Collectors.joining());
    return new LinkedHashMap<>(Map.of("marc", MARC.formatted(year, xml)));
  }

  /** MARCXML for a line such as "245$aTitle$bsubtitle". */
  private static String dataField(String line) {
    return "<datafield tag='%s' ind1='1' ind2='0'>%s</datafield>"
        .formatted(
            line.substring(0, 3),
            line.substring(3).replaceAll("\\$(.)([^$]*)", "<subfield code='$1'>$2</subfield>"));
  }

  private static Map<String, Object> story(int work) {
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("newspaper_s", "Courier");
    record.put("date_s", (1850 + work) + "-05-01");
    record.put("headline_t", words(900 + work, 3));
    return record;
  }

  private static String isbn(int work) {
    String digits = "97800000" + (1000 + 7 * work);
    int sum = IntStream.range(0, 12).map(i -> (digits.charAt(i) - '0') * (i % 2 * 2 + 1)).sum();
    return digits + (10 - sum % 10) % 10;
  }

  /** A person's name, in full or as a catalogue inverts it. */
  static String name(int person, int copy) {
    String given = words(1000 + person, 1);
    String family = words(2000 + person, 1);
    return copy == 0 ? given + " " + family : family + ", " + given.charAt(0) + ".";
  }

  private static String words(int seed, int count) {
    return words(seed, count, "bdfgklmnprstv", "aeiou");
  }

  private static String words(int seed, int count, String consonants, String vowels) {
    Random random = new Random(seed * 7919L);
    return StringUtils.capitalize(
        IntStream.range(0, 7 * count)
            .mapToObj(
                i -> {
                  String letters = i % 7 % 2 == 0 ? consonants : vowels;
                  return letters.charAt(random.nextInt(letters.length())) + (i % 7 == 6 ? " " : "");
                })
            .collect(Collectors.joining())
            .strip());
  }
}
