package org.doublet.marc;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.doublet.text.IdentifierNormaliser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/**
 * Finds a record's identifiers. Cancelled and invalid ones stand in subfields that are left out.
 */
final class MarcNumbers {
  private static final Set<String> OTHER_MEDIA = WordLists.of("link.other");

  private MarcNumbers() {}

  /** Passes on each number of the item itself, with the name of its role. */
  static void own(MarcField field, BiConsumer<String, String> found) {
    switch (field.tag()) {
      case "010" -> found.accept("lccn", field.text("a"));
      case "020" -> found.accept("isbn", field.text("a"));
      case "022" -> found.accept("issn", field.text("a"));
      case "024" -> standard(field, found);
      case "035" -> found.accept("oclc", from("(OCoLC)", field.text("a")));
      case "856" -> {
        // A link to a related resource, or to a part such as the contents, names something else.
        if (field.second() != '2' && !field.has('3')) {
          field.values("u").stream()
              .filter(link -> link.contains("doi.org/"))
              .forEach(link -> found.accept("doi", IdentifierNormaliser.doi(link)));
        }
      }
      default -> {}
    }
  }

  /** Passes on the numbers in a field 776, unless it links to another medium rather than a copy. */
  static void ofReproduction(MarcField link, BiConsumer<String, String> found) {
    if (TextCleaner.words(TextCleaner.fold(link.text("icnb"))).stream()
        .noneMatch(OTHER_MEDIA::contains)) {
      link.values("z").forEach(isbn -> found.accept("isbn", isbn));
      link.values("x").forEach(issn -> found.accept("issn", issn));
      for (String number : link.values("w")) {
        found.accept("oclc", from("(OCoLC)", number));
        found.accept("lccn", from("(DLC)", number));
      }
    }
  }

  private static void standard(MarcField field, BiConsumer<String, String> found) {
    String number = field.text("a");
    String agency = field.text("2").toLowerCase(Locale.ROOT);
    if (List.of("doi", "pmid", "arxiv").contains(agency)) {
      found.accept(agency, number);
    } else if ("123".indexOf(field.first()) >= 0 || agency.startsWith("gtin")) {
      boolean ofBook = number.matches("97(?:8|9-?[1-9]).*");
      found.accept(ofBook ? "isbn" : "upc", number);
    }
  }

  private static String from(String agency, String number) {
    return number.regionMatches(true, 0, agency, 0, agency.length()) ? number : "";
  }
}
