package org.doublet.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Repairs UTF-8 that was read as Latin-1 or Windows-1252. */
final class MojibakeRepair {
  private static final String WINDOWS_HIGH = windowsHigh();

  private MojibakeRepair() {}

  static String repair(String text) {
    // Twice, because a second export can mis-decode the result of the first.
    return repairOnce(repairOnce(text));
  }

  private static String repairOnce(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      String decoded = decodeAt(text, at);
      if (decoded.isEmpty()) {
        out.append(text.charAt(at++));
      } else {
        out.append(decoded);
        at += sequenceLength(text.charAt(at));
      }
    }
    return out.toString();
  }

  /** Only the lead bytes of Latin, Greek, Cyrillic and three-byte scripts: "ß“" is real German. */
  private static int sequenceLength(char lead) {
    if ((lead >= 0xc2 && lead <= 0xc5) || (lead >= 0xce && lead <= 0xd1)) {
      return 2;
    }
    return lead >= 0xe1 && lead <= 0xef ? 3 : 0;
  }

  private static String decodeAt(String text, int at) {
    int length = sequenceLength(text.charAt(at));
    if (length == 0 || at + length > text.length()) {
      return "";
    }
    byte[] bytes = new byte[length];
    bytes[0] = (byte) text.charAt(at);
    for (int i = 1; i < length; i++) {
      char c = text.charAt(at + i);
      int windows = WINDOWS_HIGH.indexOf(c);
      if (windows < 0 && (c < 0x80 || c > 0xbf)) {
        return "";
      }
      bytes[i] = (byte) (windows < 0 ? c : 0x80 + windows);
    }
    // French sets a no-break space between an accented letter and a closing quote.
    boolean french = length == 3 && text.charAt(at + 1) == 0xa0;
    String decoded = new String(bytes, StandardCharsets.UTF_8);
    return french || decoded.indexOf(0xfffd) >= 0 ? "" : decoded;
  }

  private static String windowsHigh() {
    byte[] bytes = new byte[32];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (0x80 + i);
    }
    return new String(bytes, Charset.forName("windows-1252"));
  }
}
