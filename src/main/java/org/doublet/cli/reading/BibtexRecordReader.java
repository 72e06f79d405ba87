package org.doublet.cli.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.BibtexEntryScanner.BibtexEntry;
import org.doublet.text.TextCleaner;

/** Reads BibTeX and BibLaTeX, with their abbreviations and cross-references, as plain text. */
public final class BibtexRecordReader {
  /** The name of an entry's first part, which holds its type and has its key as the value. */
  public static final String KEY = "@";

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

  private static final Pattern LETTER = Pattern.compile("\\\\(dh|DH|th|TH|dj|DJ|ng|NG)\\b ?");
  private static final Pattern BARE = Pattern.compile("[^\\s#{}\",=]+");

  private final Consumer<RawRecord> records;
  private final Map<String, String> abbreviations = new HashMap<>();
  private final Map<String, RawRecord> containers = new HashMap<>();

  /** From the first entry whose container comes later, entries wait here to keep their order. */
  private final List<RawRecord> waiting = new ArrayList<>();

  private BibtexRecordReader(Consumer<RawRecord> records) {
    this.records = records;
  }

  static void read(InputBytes input, Consumer<RawRecord> records) throws IOException {
    try (BufferedReader text = input.text()) {
      BibtexRecordReader reader = new BibtexRecordReader(records);
      BibtexEntryScanner.scan(text, reader::readEntry);
      reader.waiting.forEach(reader::emit);
    }
  }

  private void readEntry(BibtexEntry entry) {
    boolean prose = entry.type().equals("comment") || entry.type().equals("preamble");
    RawRecord record = RawRecord.aside(OriginalForm.BIBTEX, String.join("", entry.typed()));
    if (entry.type().equals("string")) {
      entry.parts().stream()
          .filter(part -> part.indexOf('=') > 0)
          .forEach(part -> abbreviations.put(name(part), value(entry.line(), part)));
    } else if (!prose) {
      record = publication(entry);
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

  private RawRecord publication(BibtexEntry entry) {
    List<RecordPart> parts = new ArrayList<>();
    RawRecord record = new RawRecord(entry.line(), "bibtex", OriginalForm.BIBTEX, parts);
    record.add("entry type", entry.type());
    StringBuilder pending = new StringBuilder();
    for (int i = 0; i < entry.parts().size(); i++) {
      String part = entry.parts().get(i);
      String typed = pending + entry.typed().get(i);
      String text = part.isEmpty() && i > 0 ? "" : typed.stripTrailing();
      pending.replace(0, pending.length(), typed.substring(text.length()));
      if (part.indexOf('=') > 0) {
        String value = value(entry.line(), part);
        addField(record, name(part), value);
        parts.add(new RecordPart(i == 0 ? "" : name(part), value, text));
      } else if (i == 0) {
        record.add("citation key", part);
        parts.add(new RecordPart(KEY, part, text));
      } else if (!part.isEmpty() && record.columns().size() > 2) {
        throw RawRecord.fault(entry.line(), "this entry has text that is no field: " + brief(part));
      } else if (!part.isEmpty()) {
        parts.add(RecordPart.syntax(text));
      }
    }
    parts.add(RecordPart.syntax(pending + entry.typed().get(entry.parts().size())));
    return record;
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
    return record.values(name).get(0).toLowerCase(Locale.ROOT);
  }

  private static String name(String field) {
    return field.substring(0, field.indexOf('=')).strip().toLowerCase(Locale.ROOT);
  }

  /** A field's LaTeX, with its abbreviations spelled out and its pieces joined. */
  private String value(long line, String field) {
    String typed = field.substring(field.indexOf('=') + 1).strip();
    StringBuilder value = new StringBuilder();
    for (String rest = typed; !rest.isEmpty(); ) {
      Matcher bare = BARE.matcher(rest);
      int end = bare.lookingAt() ? bare.end() : delimitedLength(rest);
      String after = end < 0 ? "?" : rest.substring(end).strip();
      if (!after.isEmpty() && after.charAt(0) != '#' && after.charAt(0) != '%') {
        throw RawRecord.fault(
            line,
            "in this entry, %s lacks braces or a comma: %s".formatted(name(field), brief(typed)));
      }
      String piece = rest.substring(0, end);
      value.append(
          bare.lookingAt()
              ? abbreviations.getOrDefault(piece.toLowerCase(Locale.ROOT), piece)
              : piece.substring(1, end - 1));
      if (after.startsWith("%") && after.contains("=")) {
        throw RawRecord.fault(
            line, "in this entry, a comment stands before the comma after " + name(field));
      }
      rest = after.startsWith("#") ? after.substring(1).strip() : "";
    }
    return value.toString();
  }

  /** The length of the text in braces or quotes at the start, or -1. */
  private static int delimitedLength(String text) {
    char closer = text.charAt(0) == '{' ? '}' : '"';
    int depth = 0;
    for (int i = 1; i < text.length() && (closer == '}' || text.charAt(0) == '"'); i++) {
      char c = text.charAt(i);
      if (c == closer && depth == 0) {
        return i + 1;
      } else if (c == '\\' && i + 2 < text.length()) {
        i++; // An escape, unless the value ends in a backslash, as a Windows path may.
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
    }
    return -1;
  }

  private static void addField(RawRecord record, String name, String value) {
    if (VERBATIM.contains(name)) {
      record.add(name, value.replaceAll("\\\\(?=[_%&#])|[{}]", ""));
    } else if (name.matches("author|editor|translator")) {
      people(value).forEach(person -> record.add(name, plain(person)));
    } else {
      record.add(name, plain(value));
    }
  }

  /** Splits at each "and" outside braces. */
  private static List<String> people(String value) {
    List<String> people = new ArrayList<>();
    String name = "";
    for (String piece : value.split("(?i)\\s+and\\s+", -1)) {
      name += piece;
      if (StringUtils.countMatches(name, '{') > StringUtils.countMatches(name, '}')) {
        name += " and ";
      } else {
        people.add(name.strip());
        name = "";
      }
    }
    people.add(name.replaceFirst(" and $", ""));
    people.remove("others");
    return people;
  }

  private static String plain(String typed) {
    String latex =
        LETTER
            .matcher(typed)
            .replaceAll(
                name ->
                    String.valueOf(
                        "ðÐþÞđĐŋŊ".charAt("dh DH th TH dj DJ ng NG".indexOf(name.group(1)) / 3)));
    return StringUtils.replaceChars(
        TextCleaner.clean(StringUtils.replaceEach(latex, COMMANDS, SYMBOLS)),
        "\uFDD0\uFDD1",
        "\\~");
  }

  private static String brief(String text) {
    return StringUtils.abbreviate(text, 60);
  }
}
