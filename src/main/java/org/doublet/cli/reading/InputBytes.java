package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.doublet.crowd.file.TextDecoder;
import org.jspecify.annotations.Nullable;

/** A file's content as a stream of bytes or of text, unpacked if it is gzipped. */
final class InputBytes {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 1 << 18;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

  /** A noncharacter. U+FFFD may be an earlier program's damage, faithfully saved. */
  private static final char UNDECODED = '\uFDEF';

  private final Path file;
  private final byte[] head;
  private final @Nullable Charset namedEncoding;
  private final @Nullable Charset codePage;

  /** The encoding is for a file that is not Unicode, and names none itself. */
  InputBytes(Path file, @Nullable Charset encoding) throws IOException {
    this.file = file;
    namedEncoding = encoding;
    try (InputStream in = bytes()) {
      head = in.readNBytes(HEAD);
    }
    Charset named = encoding;
    Matcher xml = XML_ENCODING.matcher(rawHead());
    if (xml.lookingAt()
        && !xml.group(1).matches("(?i)utf.*")
        && Charset.isSupported(xml.group(1))) {
      named = Charset.forName(xml.group(1));
    }
    // One --encoding serves several files, and editors save XML without changing what it declares.
    codePage = named == null || showsUtf8() ? null : named;
  }

  InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    in.mark(2);
    boolean gzip = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
  }

  Path file() {
    return file;
  }

  @Nullable Charset namedEncoding() {
    return namedEncoding;
  }

  String lineEnd() {
    return rawHead().replace("\0", "").contains("\r\n") ? "\r\n" : "\n";
  }

  /** The first bytes, each as one character. */
  String rawHead() {
    return new String(head, ISO_8859_1);
  }

  /** The start of the text, even if it is in another encoding. */
  String head() {
    return TextDecoder.text(head, codePage).replace("\uFEFF", "").replaceAll("\r\n?", "\n");
  }

  /** The text, with \n for line ends. Reading it throws at bytes that the encoding lacks. */
  BufferedReader text() throws IOException {
    Reader decoded =
        new InputStreamReader(
            bytes(),
            TextDecoder.charset(head, codePage)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODED)));
    return new BufferedReader(new CheckedText(decoded), BUFFER);
  }

  /** Whether the file is valid UTF-8 beyond ASCII, which no text in a code page is by chance. */
  private boolean showsUtf8() throws IOException {
    boolean beyondAscii = false;
    char[] chars = new char[BUFFER];
    try (Reader in = new InputStreamReader(bytes(), UTF_8.newDecoder())) {
      for (int count = in.read(chars); count >= 0; count = in.read(chars)) {
        for (int i = 0; i < count; i++) {
          beyondAscii |= chars[i] > Byte.MAX_VALUE;
        }
      }
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
    return beyondAscii;
  }

  /** Also drops byte-order marks, which joined files have in the middle, and DOS's end mark. */
  private static final class CheckedText extends Reader {
    private final Reader in;
    private long line = 1;
    private char previous;

    CheckedText(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      int end = offset;
      while (end == offset && length > 0) {
        int count = in.read(chars, offset, length);
        if (count < 0) {
          return -1;
        }
        for (int i = offset; i < offset + count; i++) {
          char c = chars[i];
          if (c == UNDECODED) {
            throw new IllegalArgumentException(
                "Line "
                    + line
                    + " is in another encoding: save the file as UTF-8, or name its code page,"
                    + " such as --encoding windows-1252");
          }
          if (c == '\r' || (c == '\n' && previous != '\r')) {
            chars[end++] = '\n';
            line++;
          } else if (c != '\n' && c != '\uFEFF' && c != '\u001A') {
            chars[end++] = c;
          }
          previous = c;
        }
      }
      return end - offset;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
