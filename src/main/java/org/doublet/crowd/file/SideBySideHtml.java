package org.doublet.crowd.file;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.SourceRecord;
import org.doublet.text.TextCleaner;

/** Two records as an HTML table, with the words that differ marked. */
final class SideBySideHtml {

  private SideBySideHtml() {}

  /** Shows at most this many characters of each value. */
  static String html(SourceRecord a, SourceRecord b, int shown) {
    Set<String> fields = new LinkedHashSet<>(a.fields().keySet());
    fields.addAll(b.fields().keySet());
    StringBuilder table = new StringBuilder("<table>");
    for (String field : fields) {
      List<String> left = words(a, field, shown);
      List<String> right = words(b, field, shown);
      table.append("<tr><th>").append(escape(field)).append("</th>");
      table.append(cell(left, right)).append(cell(right, left)).append("</tr>");
    }
    return table.append("</table>").toString();
  }

  private static List<String> words(SourceRecord record, String field, int shown) {
    String text = StringUtils.abbreviate(String.join("; ", record.values(field)), shown);
    return Stream.of(StringUtils.split(text)).toList();
  }

  private static String cell(List<String> words, List<String> others) {
    Set<String> shared = others.stream().map(TextCleaner::fold).collect(Collectors.toSet());
    return words.stream()
        .map(
            word ->
                others.isEmpty() || shared.contains(TextCleaner.fold(word))
                    ? escape(word)
                    : "<mark>" + escape(word) + "</mark>")
        .collect(Collectors.joining(" ", "<td>", "</td>"));
  }

  /** Mechanical Turk pastes cells in as HTML, expands "${", and refuses some Unicode. */
  private static String escape(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || "<>&\"'$".indexOf(c) >= 0
                    ? "&#" + c + ";"
                    : Character.toString(c))
        .collect(Collectors.joining());
  }
}
