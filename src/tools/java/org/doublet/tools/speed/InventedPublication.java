package org.doublet.tools.speed;

import static org.apache.commons.lang3.StringUtils.capitalize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;

/** An invented publication, and the ways in which sources type it. */
record InventedPublication(
    String title,
    List<String> authors,
    String venue,
    int year,
    int volume,
    int issue,
    int firstPage,
    int lastPage,
    String doi,
    String summary) {

  /** The record as its publisher gives it. An empty value stands for a missing one. */
  Map<String, Object> original() {
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("title", capitalize(title));
    record.put("authors", authors);
    record.put("venue", venue);
    record.put("year", "" + year);
    record.put("volume", "" + volume);
    record.put("issue", "" + issue);
    record.put("pages", firstPage + "-" + lastPage);
    record.put("doi", doi);
    record.put("abstract", summary);
    record.put("source", "publisher");
    record.values().removeIf(""::equals);
    return record;
  }

  /** The record with another source's habits, gaps and slips. */
  Map<String, Object> copy(SplittableRandom random) {
    Map<String, Object> record = original();
    record.put("source", "index-" + random.nextInt(4));
    record.put("title", retypeTitle(random));
    record.put("authors", retypeAuthors(random));
    if (random.nextBoolean()) {
      record.put("venue", venue.replace(" of ", " ").replaceAll("(\\w{4})\\w+", "$1."));
    }
    if (random.nextInt(4) == 0) {
      record.put("year", "(" + year + "),");
      record.put("pages", "pp. " + firstPage + "--" + lastPage);
      record.computeIfPresent("doi", (field, bare) -> "https://doi.org/" + bare);
    }
    for (String field : List.of("venue", "volume", "issue", "pages", "doi", "abstract")) {
      if (random.nextInt(5) == 0) {
        record.remove(field);
      }
    }
    return record;
  }

  private String retypeTitle(SplittableRandom random) {
    int at = random.nextInt(title.length());
    return switch (random.nextInt(8)) {
      case 0 -> title.toUpperCase(Locale.ROOT);
      case 1 -> title.substring(0, at) + title.substring(at + 1);
      case 2 -> title.substring(0, at) + (char) random.nextInt('a', 'z' + 1) + title.substring(at);
      case 3 -> capitalize(title) + ".";
      default -> capitalize(title);
    };
  }

  private List<String> retypeAuthors(SplittableRandom random) {
    return switch (random.nextInt(5)) {
      case 0 -> rewriteAuthors("$3, $1.");
      case 1 -> rewriteAuthors("$3 $1");
      case 2 -> List.of(String.join(" and ", rewriteAuthors("$3, $1$2")));
      case 3 -> authors.size() > 2 ? List.of(rewriteAuthors("$1. $3").get(0) + " et al.") : authors;
      default -> authors;
    };
  }

  /** In the form, $1 is the initial, $2 the rest of the given name and $3 the family name. */
  private List<String> rewriteAuthors(String form) {
    return authors.stream().map(name -> name.replaceFirst("(.)(\\S*) (.*)", form)).toList();
  }
}
