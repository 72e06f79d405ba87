package org.doublet.marc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads where a part stands in its host, in the many spellings of field 773. */
final class HostPlace {
  private static final String RANGE = "\\[?(?<pages>[a-z]?\\d+\\]?(?: ?[-–] ?[a-z]?\\d+)?)";
  private static final List<String> ROLES = List.of("volume", "issue", "pages");

  /** The first to find a role's value has it: labelled ones, then "12(3), 45-58" and "12:3<45". */
  private static final List<Pattern> SPELLINGS =
      List.of(
              "\\b(?:volume|vol|v|bd|band|jg|jahrg|t|tome|tomo|anno|año)[.:]? ?(?<volume>\\d+)\\b",
              "\\b(?:issue|number|num|no|nr|n|h|heft|fasc)[.:°º]? ?(?<issue>\\d+)",
              "\\b(?:pages?|pp|pag|p|s|seiten?)[.:]? ?" + RANGE,
              "^(?<volume>\\d+) ?\\((?<issue>\\d{1,3})\\)",
              "^(?<volume>\\d+):(?<issue>\\d+)(?::\\d+)*(?:<|$)",
              "^(?<volume>\\d{1,3})\\b(?![-–])",
              "\\(\\d{4}\\), (?<issue>\\d{1,3}),",
              "<" + RANGE,
              "[,:] ?(?=\\d+ ?[-–] ?\\d+\\.?$)(?!\\d{4}\\D+\\d{4})" + RANGE)
          .stream()
          .map(spelling -> Pattern.compile(spelling, Pattern.CASE_INSENSITIVE))
          .toList();

  private HostPlace() {}

  /** The volume, the issue and the pages, as far as they are given, by the names of their roles. */
  static Map<String, String> of(MarcField host) {
    Map<String, String> place = new LinkedHashMap<>();
    for (String text : List.of(host.text("g"), host.text("q"))) {
      for (Pattern spelling : text.isEmpty() ? List.<Pattern>of() : SPELLINGS) {
        Matcher found = spelling.matcher(text);
        if (found.find()) {
          ROLES.stream()
              .filter(role -> spelling.pattern().contains("(?<" + role + ">"))
              .forEach(role -> place.putIfAbsent(role, found.group(role)));
        }
      }
    }
    return place;
  }
}
