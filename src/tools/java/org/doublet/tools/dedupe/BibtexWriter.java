package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.TextCleaner;
import org.doublet.tools.reading.PublicationKind;

/** Writes BibTeX in UTF-8, with the record's id as its key. */
final class BibtexWriter implements RecordWriter {
  private static final String[] SPECIAL = {"\\", "{", "}", "~", "^", "&", "%", "$", "#", "_"};
  private static final String[] ESCAPED = {
    "\\textbackslash{}",
    "\\textbraceleft{}",
    "\\textbraceright{}",
    "\\textasciitilde{}",
    "\\textasciicircum{}",
    "\\&",
    "\\%",
    "\\$",
    "\\#",
    "\\_"
  };

  /** An accent, an escape, a command at a brace, or braces that guard capitals. */
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\[\"'`^~&%_]|\\\\\\p{L}+\\{|[{$]\\\\\\p{L}|\\{\\p{Lu}(?:\\}\\p{L}|\\p{L}[^{}]*\\})");

  /** BibTeX's field, or the usual one where it has none, and ours. */
  private static final List<String> PLAIN_FIELDS =
      List.of(
          ("volume number=issue edition part series publisher organization language isbn issn oclc"
                  + " lccn pmid origtitle=original_title abstract affiliation"
                  + " keywords=other_keywords note=other_notes")
              .split(" "));

  private final Writer out;
  private final Set<String> keys = new HashSet<>();

  BibtexWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(JsonNode document) throws IOException {
    CitedRecord record = new CitedRecord(document);
    PublicationKind kind = record.kind();
    out.write("@" + kind.bibtexType() + "{" + key(record.text("id")));
    field("title", escaped(record.text("title")));
    field("author", people(record.people("authors")));
    field("editor", people(record.people("editors")));
    field("year", escaped(record.year()));
    field(
        kind.bibtexType().equals("article") ? "journal" : "booktitle",
        escaped(record.text("venue")));
    field("pages", escaped(String.join("--", record.pages())));
    for (String names : PLAIN_FIELDS) {
      String ours = names.substring(names.indexOf('=') + 1);
      field(StringUtils.substringBefore(names, "="), escaped(record.text(ours)));
    }
    field("doi", verbatim(record.text("doi")));
    field("url", verbatim(record.items("other_url").get(0)));
    field("eprint", verbatim(record.text("arxiv")));
    field("archiveprefix", document.has("arxiv") ? "arXiv" : "");
    out.write("\n}\n\n");
  }

  /** BibTeX ignores the case of keys. */
  private String key(String id) {
    String stem = id.replaceAll("[^\\p{L}\\p{N}_:./+-]", "_");
    String key = stem;
    for (int copy = 2; !keys.add(key.toLowerCase(Locale.ROOT)); copy++) {
      key = stem + "-" + copy;
    }
    return key;
  }

  private void field(String name, String value) throws IOException {
    if (!value.isEmpty()) {
      out.write(",\n  " + name + " = {" + value + "}");
    }
  }

  /** Braces keep a name whole that BibTeX would split or refuse. */
  private static String people(List<String> names) {
    return names.stream()
        .map(BibtexWriter::escaped)
        .map(n -> n.contains(" and ") || StringUtils.countMatches(n, ',') > 2 ? "{" + n + "}" : n)
        .collect(Collectors.joining(" and "));
  }

  private static String escaped(String text) {
    String plain = LATEX.matcher(text).find() ? TextCleaner.clean(text) : text;
    return StringUtils.replaceEach(plain, SPECIAL, ESCAPED);
  }

  private static String verbatim(String link) {
    return link.replace("\\", "%5C").replace("{", "%7B").replace("}", "%7D");
  }
}
