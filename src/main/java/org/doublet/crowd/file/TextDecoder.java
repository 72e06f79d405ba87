package org.doublet.crowd.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Turns a saved file into text. Bytes that its encoding cannot explain become U+FFFD. */
public final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int SNIFFED_BYTES = 64;

  private TextDecoder() {}

  /** The text without a byte-order mark. */
  public static String text(byte[] file, @Nullable Charset declared) {
    String text = new String(file, charset(file, declared));
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** What the file's first bytes mark outranks {@code declared}, which outranks UTF-8. */
  public static Charset charset(byte[] file, @Nullable Charset declared) {
    String start = new String(file, 0, Math.min(file.length, SNIFFED_BYTES), ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
      throw new IllegalArgumentException("The file is a workbook or an archive: save it as CSV");
    }
    return marked(start, declared == null ? UTF_8 : declared);
  }

  private static Charset marked(String start, Charset fallback) {
    if (start.startsWith("\357\273\277")) {
      return UTF_8;
    }
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\377\376")) {
      return UTF_16LE;
    }
    if (start.startsWith("\376\377")) {
      return UTF_16BE;
    }
    // The header is ASCII, so UTF-16 without a mark shows a zero in every other byte.
    int zero = start.indexOf(0);
    if (zero == start.lastIndexOf(0)) {
      return fallback;
    }
    return zero % 2 == 0 ? UTF_16BE : UTF_16LE;
  }
}
