package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The table of column and tag names, field-names.txt, whose head explains it. */
final class FieldNames {
  private static final Pattern SECTION = Pattern.compile("\\[(.+)] in (.+?)(?: when (.+))?");
  private static final Pattern RULE =
      Pattern.compile("(\\S+) +(.+?)(?: if (.+?))?(?: unless (.+?))?(?: take (.+))?");
  private static final List<Section> SECTIONS = load();
  private static final Map<String, String> COMMON = commonNames();

  /** Holds when a column exists, and has a value with the pattern if there is one. */
  record ColumnTest(String name, @Nullable Pattern pattern) {
    boolean holds(Function<String, @Nullable List<String>> columns) {
      List<String> values = columns.apply(name);
      return values != null && (pattern == null || values.stream().anyMatch(pattern.asPredicate()));
    }
  }

  /** That one column may hold one field. */
  record Rule(
      String field,
      String name,
      @Nullable ColumnTest only,
      @Nullable ColumnTest unless,
      @Nullable Pattern take) {
    boolean isExtra() {
      return field.startsWith("+");
    }

    boolean applies(Function<String, @Nullable List<String>> columns) {
      return (only == null || only.holds(columns)) && (unless == null || !unless.holds(columns));
    }
  }

  /**
   * The rules for one set of columns.
   *
   * @param origin the database or program that they point to, or ""
   * @param common whether nothing but the common names applies
   * @param extras the rules whose field is an {@link ExtraField}, after a plus sign
   */
  record Dialect(String origin, boolean common, List<Rule> rules, List<Rule> extras) {}

  private record Section(
      String name, List<String> syntaxes, List<List<String>> signs, List<Rule> rules) {
    boolean fits(String syntax, Set<String> names) {
      return syntaxes.contains(syntax)
          && (signs.isEmpty()
              || signs.stream().anyMatch(all -> all.stream().allMatch(sign -> shows(sign, names))));
    }
  }

  private FieldNames() {}

  /** Takes names as {@link #bare} gives them. */
  static Dialect dialect(String syntax, Set<String> names) {
    List<Section> fitting = SECTIONS.stream().filter(s -> s.fits(syntax, names)).toList();
    List<Rule> rules =
        fitting.stream()
            .flatMap(section -> section.rules().stream())
            .filter(rule -> names.contains(rule.name()))
            .toList();
    return new Dialect(
        fitting.stream()
            .map(Section::name)
            .filter(name -> Character.isUpperCase(name.charAt(0)))
            .findFirst()
            .orElse(""),
        fitting.equals(List.of(SECTIONS.get(SECTIONS.size() - 1))),
        rules.stream().filter(rule -> !rule.isExtra()).toList(),
        rules.stream().filter(Rule::isExtra).toList());
  }

  /** The fields that these columns could fill. */
  static List<String> fields(String syntax, Collection<String> columns) {
    Set<String> names = Set.copyOf(columns.stream().map(FieldNames::bare).toList());
    return dialect(syntax, names).rules().stream()
        .filter(rule -> rule.take() == null && !rule.field().equals("ignore"))
        .collect(
            HashMap<String, String>::new,
            (fields, rule) -> fields.putIfAbsent(rule.name(), rule.field()),
            Map::putAll)
        .values()
        .stream()
        .distinct()
        .toList();
  }

  /** The field that a name stands for in a file of no known origin, or "". */
  static String common(String column) {
    return COMMON.getOrDefault(bare(column), "");
  }

  /** A name's letters and digits in lower case. EndNote's tags, such as %@, keep their signs. */
  static String bare(String column) {
    if (column.length() == 2 && column.charAt(0) == '%') {
      return column;
    }
    StringBuilder bare = new StringBuilder(column.length());
    for (int i = 0; i < column.length(); i++) {
      if (Character.isLetterOrDigit(column.charAt(i))) {
        bare.append(Character.toLowerCase(column.charAt(i)));
      }
    }
    return bare.toString();
  }

  private static boolean shows(String sign, Set<String> names) {
    return sign.startsWith("!")
        ? names.stream().noneMatch(name -> sign.substring(1).equals(COMMON.get(name)))
        : names.contains(sign);
  }

  private static Map<String, String> commonNames() {
    Map<String, String> fields = new HashMap<>();
    SECTIONS.get(SECTIONS.size() - 1).rules().stream()
        .filter(rule -> rule.take() == null && !rule.isExtra())
        .forEach(rule -> fields.putIfAbsent(rule.name(), rule.field()));
    return fields;
  }

  private static List<Section> load() {
    List<Section> sections = new ArrayList<>();
    for (String line : text().lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      Matcher head = SECTION.matcher(line);
      Matcher rule = RULE.matcher(line);
      if (head.matches()) {
        List<String> syntaxes = List.of(head.group(2).split(", ", -1));
        sections.add(new Section(head.group(1), syntaxes, signs(head.group(3)), new ArrayList<>()));
      } else if (rule.matches()) {
        Pattern take = rule.group(5) == null ? null : pattern(rule.group(5));
        for (String name : rule.group(2).split(", ", -1)) {
          sections
              .get(sections.size() - 1)
              .rules()
              .add(
                  new Rule(
                      rule.group(1), bare(name), test(rule.group(3)), test(rule.group(4)), take));
        }
      } else {
        throw new IllegalStateException("field-names.txt has a line that is no rule: " + line);
      }
    }
    return sections;
  }

  private static String text() {
    try {
      return IOUtils.resourceToString(
          "org/doublet/cli/reading/field-names.txt", UTF_8, FieldNames.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<List<String>> signs(@Nullable String choices) {
    return Stream.ofNullable(choices)
        .flatMap(text -> Stream.of(text.split(", ", -1)))
        .map(
            all ->
                Stream.of(all.split(" \\+ ", -1))
                    .map(n -> n.startsWith("!") ? n : bare(n))
                    .toList())
        .toList();
  }

  private static @Nullable ColumnTest test(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String[] parts = text.split(" ~ ", 2);
    return new ColumnTest(bare(parts[0]), parts.length == 1 ? null : pattern(parts[1]));
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
