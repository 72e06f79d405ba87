package org.doublet.cli.reading;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Takes off what databases wrap around a value, and splits the lists that they put in one. */
public final class ValueTidier {
  static final Pattern ISBN =
      Pattern.compile("(?<![\\d-])(?:97[89]-?)?(?:\\d-?){9}[\\dXx](?![\\d-])");
  private static final Pattern ISSN =
      Pattern.compile("(?<![\\d-])(\\d{4})[-‐–]?(\\d{3}[\\dXx])(?![\\d-])");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:1[4-9]|20)\\d\\d");
  private static final Pattern PMID =
      Pattern.compile("^(?:[A-Za-z][^#\\d]*)?(\\d+)/?(?:$|[;,] ?\\D|; ?\\d)");
  private static final Pattern FORMATTED_NUMBER =
      Pattern.compile("(\\d+)\\.0|(\\d{1,3}(?:[,.'\\h]\\d{3})+)");
  private static final Set<String> WHOLE_NUMBERS =
      Set.of(
          "year",
          "isbn",
          "pmid",
          "oclc",
          "first_page",
          "last_page",
          "page_count",
          "article_number");
  private static final Pattern SEPARATOR = Pattern.compile("(?<!&#?\\w{1,8});|\\|");
  private static final Pattern NAME_AND_INITIALS =
      Pattern.compile(".*\\p{L}.*\\h(?:\\p{Lu}[.-]{0,2}){1,5}(?: (?:Jr|Sr|[2-4]\\w\\w)\\.?)?");
  private static final Pattern SUFFIX_AFTER_COMMA = Pattern.compile(",(?= (?:Jr|Sr)\\b)");
  private static final Pattern AUTHOR_NUMBER = Pattern.compile("\\h\\(\\d+\\)$");
  private static final Pattern DOI_PREFIX = Pattern.compile("(?i)^.*?doi(?:\\.org/|:? ?)(?=10\\.)");
  private static final Pattern ARTICLE_PREFIX = Pattern.compile("(?i)^(?:UNSP|ARTN|PII) ");
  private static final Pattern JATS_TAG =
      Pattern.compile("(?:\\s*</?jats:(?:p|sec|title)\\b[^>]*>\\s*)+");
  private static final Pattern DASH = Pattern.compile(" ?(?:--?|[‐‑–—]) ?");

  private static final Set<String> LISTING_PEOPLE = Set.of("table", "ris", "refworks", "ovid");
  private static final String PADDING = " \t\n\r\0\u00A0\u200B\u3000";

  private ValueTidier() {}

  /** Solr's analyser would not match a decomposed accent with the one that a searcher types. */
  static String trimmed(String typed) {
    return Normalizer.normalize(StringUtils.strip(typed, PADDING), Normalizer.Form.NFC);
  }

  static List<String> tidy(String field, String value, String syntax) {
    return switch (field) {
      case "authors", "editors" ->
          (LISTING_PEOPLE.contains(syntax) ? people(value) : List.of(value))
              .stream().map(name -> AUTHOR_NUMBER.matcher(name).replaceFirst("")).toList();
      case "isbn" -> orWhole(all(ISBN, value), value);
      case "issn" -> orWhole(issns(value), value);
      case "oclc" -> split(field, value.replace(", ", ";"));
      case "qualifier" -> split(field, value);
      case "standard_number" ->
          Stream.concat(all(ISBN, value).stream(), issns(value).stream()).toList();
      case "year" -> List.of(first(YEAR, value));
      case "pmid" -> orWhole(PMID.matcher(value).results().map(id -> id.group(1)).toList(), value);
      case "doi" -> List.of(DOI_PREFIX.matcher(value).replaceFirst(""));
      case "pages", "first_page" -> List.of(DASH.matcher(value).replaceAll("-"));
      case "article_number" -> List.of(ARTICLE_PREFIX.matcher(value).replaceFirst(""));
      case "abstract" -> List.of(JATS_TAG.matcher(value).replaceAll(" ").strip());
      case "affiliation" -> List.of(value.split("\\s*\\|\\s*", 0));
      case "type" -> List.of(PublicationKind.spelledOut(value));
      default -> List.of(value);
    };
  }

  static String joined(String gap, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(gap));
  }

  /** Replaces each escape, whose first group is hexadecimal or whose second is decimal. */
  static String withCharacters(Pattern escape, String text) {
    return escape
        .matcher(text)
        .replaceAll(
            found -> {
              int code =
                  found.group(1) != null
                      ? Integer.parseInt(found.group(1), 16)
                      : Integer.parseInt(found.group(2));
              boolean usable =
                  Character.isValidCodePoint(code) && (code >= ' ' || code == '\n' || code == '\r');
              return Matcher.quoteReplacement(usable ? Character.toString(code) : found.group());
            });
  }

  /** Undoes a spreadsheet's 307.0 and 30,922,926 in a field that can only hold a whole number. */
  static String unformatted(String field, String value) {
    Matcher number = FORMATTED_NUMBER.matcher(value);
    if (!WHOLE_NUMBERS.contains(field) || !number.matches()) {
      return value;
    }
    return number.group(1) != null ? number.group(1) : value.replaceAll("\\D", "");
  }

  /** The items in one cell of a multi-valued field. */
  static List<String> split(String field, String value) {
    return field.equals("authors") || field.equals("editors")
        ? people(value)
        : parts(SEPARATOR.split(value));
  }

  /** The names in a value, where it is plain how they are separated; otherwise the value. */
  public static List<String> people(String value) {
    String[] listed = SEPARATOR.split(value);
    return parts(listed.length > 1 ? listed : value.split("(?<!,)\n")).stream()
        .flatMap(part -> names(part).stream())
        .toList();
  }

  /** Splits "Berg, A. and Oti, K." and "Berg A, Oti K". */
  private static List<String> names(String text) {
    List<String> joined = parts(text.split("\\hand\\h"));
    if (joined.size() > 1 && joined.stream().allMatch(name -> name.matches("[^,]+,[^,]+"))) {
      return joined;
    }
    List<String> initialled = parts(SUFFIX_AFTER_COMMA.matcher(text).replaceAll("").split(","));
    long plain = initialled.stream().filter(NAME_AND_INITIALS.asMatchPredicate()).count();
    // Such a list may end with the name of a study group.
    boolean isList =
        initialled.size() > 1
            && plain * 2 > initialled.size()
            && NAME_AND_INITIALS.matcher(initialled.get(0)).matches();
    return isList ? initialled : List.of(text);
  }

  private static List<String> parts(String[] parts) {
    return Stream.of(parts).map(ValueTidier::trimmed).filter(part -> !part.isEmpty()).toList();
  }

  private static List<String> issns(String value) {
    return ISSN.matcher(value)
        .results()
        .map(issn -> issn.group(1) + "-" + issn.group(2).toUpperCase(Locale.ROOT))
        .toList();
  }

  private static List<String> all(Pattern pattern, String value) {
    return pattern.matcher(value).results().map(MatchResult::group).toList();
  }

  private static String first(Pattern pattern, String value) {
    Matcher found = pattern.matcher(value);
    return found.find() ? found.group() : value;
  }

  private static List<String> orWhole(List<String> found, String value) {
    return found.isEmpty() ? List.of(value) : found;
  }
}
