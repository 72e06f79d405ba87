package org.doublet.cli.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.doublet.marc.MarcValues;

/** Builds the fields that files give in pieces, such as pages from a first and a last page. */
public final class DerivedFields {
  private DerivedFields() {}

  /** The field that a piece goes into. */
  public static String target(String field) {
    return switch (field) {
      case "first_page", "last_page", "page_count", "article_number", "extent" -> "pages";
      case "subtitle" -> "title";
      case "series_number" -> "series";
      case "standard_number" -> "issn or isbn";
      default -> field;
    };
  }

  /** Removes each piece that it uses. */
  static void derive(Map<String, List<String>> fields) {
    append(fields, "title", ": ", "subtitle");
    append(fields, "series", " ; ", "series_number");
    for (String number : fields.getOrDefault("standard_number", List.of())) {
      String field = ValueTidier.ISBN.matcher(number).matches() ? "isbn" : "issn";
      fields.computeIfAbsent(field, unused -> new ArrayList<>()).add(number);
    }
    fields.remove("standard_number");
    if (!fields.containsKey("pages")) {
      String pages = pages(fields);
      if (!pages.isEmpty()) {
        fields.put("pages", List.of(pages));
      }
    }
    fields.getOrDefault("marc", List.of()).stream()
        .findFirst()
        .ifPresent(marc -> fillFromMarc(fields, marc));
  }

  private static void fillFromMarc(Map<String, List<String>> fields, String marc) {
    MarcValues.of(marc)
        .orElse(Map.of())
        .forEach(
            (role, values) -> {
              // The engine takes these from the record, where each has its source.
              if (role.startsWith("qualifier")) {
                return;
              }
              boolean all =
                  DocumentFields.MULTI_VALUED.contains(role) || role.equals("organization");
              fields.putIfAbsent(
                  role,
                  values.stream()
                      .limit(all ? values.size() : 1)
                      .map(ValueTidier::trimmed)
                      .toList());
            });
  }

  private static String pages(Map<String, List<String>> fields) {
    if (fields.containsKey("first_page")) {
      String first = take(fields, "first_page");
      String last = take(fields, "last_page");
      int start = NumberUtils.toInt(first);
      int count = NumberUtils.toInt(take(fields, "page_count"));
      if (last.isEmpty() && start > 0 && count > 0) {
        last = Integer.toString(start + count - 1);
      }
      // Web of Science ends with "+" where the article goes on further back.
      boolean open = last.chars().noneMatch(Character::isLetterOrDigit);
      return open || last.equals(first) || first.endsWith("-" + last) ? first : first + "-" + last;
    }
    if (fields.containsKey("article_number")) {
      return take(fields, "article_number");
    }
    String extent = fields.containsKey("venue") ? "" : take(fields, "extent");
    return NumberUtils.isDigits(extent) ? extent + " p." : extent;
  }

  private static void append(
      Map<String, List<String>> fields, String field, String gap, String piece) {
    if (fields.containsKey(field) && fields.containsKey(piece)) {
      String start = take(fields, field);
      String end = take(fields, piece);
      fields.put(field, List.of(start.endsWith(end) ? start : start + gap + end));
    }
  }

  private static String take(Map<String, List<String>> fields, String field) {
    List<String> values = fields.remove(field);
    return values == null ? "" : String.join("; ", values);
  }
}
