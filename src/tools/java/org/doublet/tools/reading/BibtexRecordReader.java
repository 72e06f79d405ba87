package org.doublet.tools.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.TextCleaner;
import org.doublet.tools.reading.BibtexEntryScanner.BibtexEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.ConcateValue;
import org.jbibtex.Key;
import org.jbibtex.ParseException;
import org.jbibtex.ReferenceValue;
import org.jbibtex.TokenMgrException;
import org.jbibtex.Value;

/** Reads BibTeX and BibLaTeX, with their abbreviations and cross-references, as plain text. */
final class BibtexRecordReader {
  private static final Set<String> VERBATIM = Set.of("url", "doi", "file", "eprint", "crossref");
  private static final Set<String> CONTAINERS = Set.of("proceedings", "book", "collection");
  private static final List<String> INHERITED =
      List.of("booktitle", "editor", "year", "date", "publisher", "series", "volume", "isbn");

  /** Symbols that the engine's cleaner would drop. Noncharacters carry two of them past it. */
  private static final String[] COMMANDS = {
    "{\\textless}",
    "{\\textgreater}",
    "\\textless{}",
    "\\textgreater{}",
    "\\textbraceleft{}",
    "\\textbraceright{}",
    "\\textasciicircum{}",
    "\\textbackslash{}",
    "\\textasciitilde{}"
  };

  private static final String[] SYMBOLS = {
    "<", ">", "<", ">", "\\{", "\\}", "^", "\uFDD0", "\uFDD1"
  };

  private final Consumer<RawRecord> records;
  private final BibTeXParser parser;
  private final Map<String, String> abbreviations = new HashMap<>();
  private final Map<String, RawRecord> containers = new HashMap<>();

  /** From the first entry whose container comes later, entries wait here to keep their order. */
  private final List<RawRecord> waiting = new ArrayList<>();

  private BibtexRecordReader(Consumer<RawRecord> records) throws ParseException {
    this.records = records;
    parser =
        new BibTeXParser() {
          @Override
          public void checkStringResolution(Key key, BibTeXString string) {
            // Each value is parsed alone, and resolved in text().
          }
        };
  }

  static void read(InputBytes input, Consumer<RawRecord> records) throws IOException {
    try (BufferedReader text = input.text()) {
      BibtexRecordReader reader = new BibtexRecordReader(records);
      BibtexEntryScanner.scan(text, reader::readEntry);
      reader.waiting.forEach(reader::emit);
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }

  private void readEntry(BibtexEntry entry) {
    if (entry.type().equals("comment") || entry.type().equals("preamble")) {
      return;
    }
    RawRecord record = new RawRecord(entry.line(), "bibtex");
    record.add("entry type", entry.type());
    for (String part : entry.parts()) {
      int equals = part.indexOf('=');
      if (equals > 0) {
        String name = part.substring(0, equals).strip().toLowerCase(Locale.ROOT);
        String value = parse(entry.line(), name, part.substring(equals + 1));
        if (entry.type().equals("string")) {
          abbreviations.put(name, value);
        } else {
          addField(record, name, value);
        }
      } else if (record.columns().size() == 1) {
        record.add("citation key", part);
      } else if (!part.isEmpty() && record.columns().size() > 2) {
        throw RawRecord.fault(entry.line(), "this entry has text that is no field: " + brief(part));
      }
    }
    if (entry.type().equals("string")) {
      return;
    }
    if (CONTAINERS.contains(entry.type()) && record.has("citation key")) {
      containers.put(key(record, "citation key"), record);
    }
    if (waiting.isEmpty()
        && (!record.has("crossref") || containers.containsKey(key(record, "crossref")))) {
      emit(record);
    } else {
      waiting.add(record);
    }
  }

  private void emit(RawRecord record) {
    RawRecord container = record.has("crossref") ? containers.get(key(record, "crossref")) : null;
    if (container != null) {
      INHERITED.stream()
          .filter(container::has)
          .forEach(name -> record.columns().putIfAbsent(name, container.column(name)));
      if (container.has("title")) {
        record.columns().putIfAbsent("booktitle", container.column("title"));
      }
    }
    records.accept(record);
  }

  private static String key(RawRecord record, String name) {
    return record.column(name).get(0).toLowerCase(Locale.ROOT);
  }

  private String parse(long line, String name, String typed) {
    // jbibtex takes a backslash before the last brace for an escape.
    String value = typed.strip().replaceFirst("\\\\}$", "\\\\ }");
    try {
      return value.isEmpty()
          ? ""
          : text(
              parser
                  .parse(new StringReader("@string{v = " + value + "}"))
                  .getStrings()
                  .get(new Key("v"))
                  .getValue());
    } catch (ParseException | TokenMgrException e) {
      throw RawRecord.fault(
          line, "in this entry, %s lacks braces or a comma: %s".formatted(name, brief(value)));
    }
  }

  private String text(Value value) {
    if (value instanceof ConcateValue joined) {
      return text(joined.getLeft()) + text(joined.getRight());
    }
    if (value instanceof ReferenceValue reference) {
      String name = reference.getValue().getString();
      return abbreviations.getOrDefault(name.toLowerCase(Locale.ROOT), name);
    }
    return value.toUserString();
  }

  private static void addField(RawRecord record, String name, String value) {
    if (VERBATIM.contains(name)) {
      record.add(name, value.replaceAll("\\\\(?=[_%&#])|[{}]", ""));
    } else if (name.equals("author") || name.equals("editor")) {
      people(value).forEach(person -> record.add(name, plain(person)));
    } else {
      record.add(name, plain(value));
    }
  }

  /** Splits at each "and" outside braces. */
  private static List<String> people(String value) {
    List<String> people = new ArrayList<>();
    String name = "";
    for (String piece : value.split("(?i)\\s+and\\s+")) {
      name += piece;
      if (StringUtils.countMatches(name, '{') > StringUtils.countMatches(name, '}')) {
        name += " and ";
      } else {
        people.add(name.strip());
        name = "";
      }
    }
    people.add(StringUtils.removeEnd(name, " and "));
    people.remove("others");
    return people;
  }

  private static String plain(String latex) {
    return StringUtils.replaceChars(
        TextCleaner.clean(StringUtils.replaceEach(latex, COMMANDS, SYMBOLS)),
        "\uFDD0\uFDD1",
        "\\~");
  }

  private static String brief(String text) {
    return StringUtils.abbreviate(text, 60);
  }
}
