package org.doublet.text;

import java.util.Map;

/** Turns LaTeX accents and symbols into characters, and drops braces and font commands. */
final class LatexDecoder {
  private static final String ACCENTS = "`'^~=u.\"rHvdck";
  private static final String COMBINING =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328";
  private static final Map<String, String> LETTERS =
      Map.ofEntries(
          Map.entry("ss", "ß"),
          Map.entry("o", "ø"),
          Map.entry("O", "Ø"),
          Map.entry("l", "ł"),
          Map.entry("L", "Ł"),
          Map.entry("aa", "å"),
          Map.entry("AA", "Å"),
          Map.entry("ae", "æ"),
          Map.entry("AE", "Æ"),
          Map.entry("oe", "œ"),
          Map.entry("OE", "Œ"),
          Map.entry("i", "i"),
          Map.entry("j", "j"),
          Map.entry("textendash", "–"),
          Map.entry("textemdash", "—"),
          Map.entry("textquotesingle", "'"));

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private int at;
  private char pendingAccent;

  private LatexDecoder(String source) {
    this.source = source;
  }

  static String strip(String text) {
    return text.indexOf('\\') < 0 && text.indexOf('{') < 0
        ? text
        : new LatexDecoder(text).convert();
  }

  private String convert() {
    while (at < source.length()) {
      char c = source.charAt(at++);
      if (c == '\\' && at < source.length()) {
        command(commandName());
      } else if (c == '~') {
        out.append(' ');
      } else if (c != '{' && c != '}' && c != '$' && (c != ' ' || pendingAccent == 0)) {
        emit(String.valueOf(c));
      }
    }
    return out.toString();
  }

  private String commandName() {
    int start = at;
    while (at < source.length() && Character.isLetter(source.charAt(at))) {
      at++;
    }
    if (at == start) {
      at++;
    }
    return source.substring(start, at);
  }

  private void command(String name) {
    int accent = name.length() == 1 ? ACCENTS.indexOf(name) : -1;
    String letter = LETTERS.get(name);
    if (accent >= 0) {
      pendingAccent = COMBINING.charAt(accent);
    } else if (letter != null) {
      emit(letter);
      at += source.startsWith(" ", at) ? 1 : 0;
    } else if (WordFolding.GREEK.contains(name)) {
      out.append((char) ('α' + WordFolding.GREEK.lastIndexOf(name)));
    } else if (name.equals("\\") || name.equals(",")) {
      out.append(' ');
    } else if (!isFormatting(name)) {
      out.append(name);
    }
  }

  private static boolean isFormatting(String name) {
    return name.startsWith("text")
        || name.startsWith("math")
        || " emph em it bf rm sc tt sf sl mbox url ensuremath relax - / ( ) "
            .contains(" " + name + " ");
  }

  private void emit(String letter) {
    out.append(letter);
    if (pendingAccent != 0) {
      out.append(pendingAccent);
      pendingAccent = 0;
    }
  }
}
