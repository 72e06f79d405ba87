package org.doublet.cli.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Reads the .mrk text of MarcEdit and MARCMaker: {@code =245 10$aTitle}, a field to a line. */
final class MnemonicMarcReader {
  private static final Pattern FIELD = Pattern.compile("(?s)=(\\w{3})(?:\\h{1,2}(.*))?");
  private static final Pattern MNEMONIC = Pattern.compile("\\{(\\w+)}");

  /** An accent stands before its letter, as in MARC-8. */
  private static final List<String> ACCENTS =
      List.of(
          "grave acute circ tilde macr breve dot uml caron ring dblac cedil ogon dotb"
              .split(" ", -1));

  private static final String COMBINING =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\u030b\u0327\u0328\u0323";
  private static final Pattern ACCENTED =
      Pattern.compile("((?:\\{(?:" + String.join("|", ACCENTS) + ")})++)(\\{\\w+}|\\p{L})");

  /** Most other mnemonics are HTML's names. */
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("dollar", "$"),
          Map.entry("bsol", "\\"),
          Map.entry("lcub", "{"),
          Map.entry("rcub", "}"),
          Map.entry("phono", "℗"),
          Map.entry("flat", "♭"),
          Map.entry("sharp", "♯"),
          Map.entry("lstrok", "ł"),
          Map.entry("Lstrok", "Ł"),
          Map.entry("ostrok", "ø"),
          Map.entry("Ostrok", "Ø"),
          Map.entry("dstrok", "đ"),
          Map.entry("Dstrok", "Đ"),
          Map.entry("inodot", "ı"),
          Map.entry("softsign", "ʹ"),
          Map.entry("hardsign", "ʺ"),
          Map.entry("mlrhring", "ʼ"),
          Map.entry("mllhring", "ʻ"));

  private final FileSummary summary;
  private final Consumer<RawRecord> records;
  private final List<String> fields = new ArrayList<>();
  private long start;

  private MnemonicMarcReader(FileSummary summary, Consumer<RawRecord> records) {
    this.summary = summary;
    this.records = records;
  }

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    MnemonicMarcReader reader = new MnemonicMarcReader(summary, records);
    long line = 0;
    try (BufferedReader text = input.text()) {
      for (String content = text.readLine(); content != null; content = text.readLine()) {
        reader.readLine(content, ++line);
      }
    }
    reader.finish();
  }

  private void readLine(String text, long line) {
    if (text.startsWith("=LDR") || text.startsWith("=000")) {
      finish();
      start = line;
      fields.add(text);
    } else if (fields.isEmpty() || text.isBlank()) {
      return;
    } else if (FIELD.matcher(text).matches()) {
      fields.add(text);
    } else {
      FileFormat.MRK.refuseOthers(text, line);
      fields.set(fields.size() - 1, fields.get(fields.size() - 1) + " " + text.strip());
    }
  }

  private void finish() {
    List<RecordPart> parts = new ArrayList<>();
    for (String text : fields) {
      String tag = text.substring(1, 4);
      String value = text.substring(4).replaceFirst("^\\h{1,2}", "");
      int data = tag.startsWith("00") || parts.isEmpty() ? -1 : value.indexOf('$');
      String head = (data < 0 ? value : value.substring(0, data)).replace('\\', ' ');
      String rest = data < 0 ? "" : value.substring(data).replace('$', MarcParts.DELIMITER);
      parts.add(
          parts.isEmpty() ? MarcParts.leader(head) : MarcParts.field(tag, head + plain(rest)));
    }
    if (!parts.isEmpty()) {
      records.accept(MarcParts.record(start, parts, summary));
    }
    fields.clear();
  }

  private static String plain(String text) {
    if (text.indexOf('{') < 0) {
      return text;
    }
    String ordered = ACCENTED.matcher(text).replaceAll("$2$1");
    return Normalizer.normalize(
        MNEMONIC.matcher(ordered).replaceAll(m -> Matcher.quoteReplacement(character(m.group(1)))),
        Normalizer.Form.NFC);
  }

  private static String character(String name) {
    if (ACCENTS.contains(name)) {
      return String.valueOf(COMBINING.charAt(ACCENTS.indexOf(name)));
    }
    String html = StringEscapeUtils.unescapeHtml4("&" + name + ";");
    return SIGNS.getOrDefault(name, html.length() == 1 ? html : "{" + name + "}");
  }
}
