package org.doublet.cli.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a BibTeX file into entries. jbibtex would hold the whole file, forgets how it was typed, and
 * refuses the keys and field names with spaces that Scopus writes.
 */
final class BibtexEntryScanner {
  private static final Pattern START = Pattern.compile("@\\h*([A-Za-z]+)\\h*([{(])");

  /**
   * An entry, or with the type "comment" the text between two.
   *
   * @param type in lower case
   * @param parts the text between the commas of its body, on one line
   * @param typed each part as it was typed with all before it, and then the closing brace
   */
  record BibtexEntry(long line, String type, List<String> parts, List<String> typed) {}

  private final Consumer<BibtexEntry> entries;
  private final StringBuilder part = new StringBuilder();
  private BibtexEntry open = new BibtexEntry(0, "", List.of(), List.of());
  private final StringBuilder typed = new StringBuilder();

  /** How much of the line has gone into the typed text. */
  private int copied;

  private char closer;
  private int depth;
  private boolean quoted;

  private BibtexEntryScanner(Consumer<BibtexEntry> entries) {
    this.entries = entries;
  }

  static void scan(BufferedReader text, Consumer<BibtexEntry> entries) throws IOException {
    BibtexEntryScanner scanner = new BibtexEntryScanner(entries);
    long line = 0;
    for (String content = text.readLine(); content != null; content = text.readLine()) {
      scanner.scanLine(content, ++line);
    }
    if (scanner.closer != 0) {
      throw scanner.notClosed();
    }
    scanner.passOnComment();
  }

  private IllegalArgumentException notClosed() {
    return RawRecord.fault(open.line(), "this entry has a brace or a quote that is not closed");
  }

  private void scanLine(String text, long line) {
    Matcher start = START.matcher(text);
    if (closer == 0 && !text.stripLeading().startsWith("%")) {
      FileFormat.BIBTEX.refuseOthers(text, line);
    } else if (closer != 0 && start.lookingAt() && !open.type().equals("comment")) {
      throw notClosed();
    }
    int at = 0;
    while (at < text.length()) {
      if (closer != 0) {
        at = scanBody(text, at);
      } else if (start.find(at) && !text.substring(at, start.start()).contains("%")) {
        copy(text, start.start());
        if (!typed.toString().isBlank()) {
          passOnComment();
        }
        String type = start.group(1).toLowerCase(Locale.ROOT);
        open = new BibtexEntry(line, type, new ArrayList<>(), new ArrayList<>());
        part.setLength(0);
        closer = start.group(2).equals("{") ? '}' : ')';
        at = start.end();
      } else {
        refuseStrayField(text.substring(at), line);
        break;
      }
    }
    part.append(' ');
    copy(text, text.length());
    typed.append('\n');
    copied = 0;
  }

  private void copy(String text, int end) {
    typed.append(text, copied, end);
    copied = end;
  }

  private String takeTyped() {
    String text = typed.toString();
    typed.setLength(0);
    return text;
  }

  private void passOnComment() {
    entries.accept(new BibtexEntry(0, "comment", List.of(), List.of(takeTyped())));
  }

  /** One brace too many ends an entry early, and its other fields would pass for a comment. */
  private void refuseStrayField(String text, long line) {
    if (open.line() > 0 && text.matches("[\\h,]*[\\w-]+\\h*=\\h*[{\"\\d].*")) {
      throw RawRecord.fault(line, "this field is outside any entry: is there a } too many above?");
    }
  }

  /** Returns where the entry or the line ends. */
  private int scanBody(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean outside = depth == 0 && !quoted;
      if (c == '\\' && i + 1 < text.length() && !isLastBrace(text, i + 1)) {
        part.append(c).append(text.charAt(++i));
      } else if (outside && c == '%' && part.toString().isBlank()) {
        break;
      } else if (outside && (c == ',' || c == closer)) {
        open.parts().add(part.toString().strip());
        part.setLength(0);
        copy(text, i);
        open.typed().add(takeTyped());
        if (c == closer) {
          open.typed().add(String.valueOf(c));
          copied++;
          closer = 0;
          entries.accept(open);
          return i + 1;
        }
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        quoted ^= c == '"' && depth == 0 && part.indexOf("=") >= 0;
        part.append(c);
      }
    }
    return text.length();
  }

  /** A value may end in a backslash, as a Windows path does. */
  private boolean isLastBrace(String text, int at) {
    return depth == 1 && text.charAt(at) == '}' && text.substring(at + 1).matches(",?\\h*");
  }
}
