package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.marc4j.converter.CharConverter;
import org.marc4j.converter.impl.AnselToUnicode;
import org.marc4j.converter.impl.Iso5426ToUnicode;

/**
 * Turns the bytes of one file's MARC records into text. Leaders often name the wrong encoding and
 * cannot name a code page, so the bytes decide.
 */
final class MarcDecoder {
  /** MARC-8 puts an accent before its letter. These are the common pairs. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "[\\xE1\\xE2\\xE3\\xE5\\xE8][aeiouAEIOU]|\\xE4[nN]|\\xF0[cC]|\\xF2[hHmMnNrR]"
              + "|\\xEB.\\xEC|\\x1B[($bgps)]");

  /** Bytes that MARC-8 lacks, and accents on no letter or on one that never takes them. */
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "[\\x80-\\x87\\x8A-\\x8C\\x8F-\\xA0\\xAF\\xBB\\xBE\\xBF\\xC9-\\xDF\\xFC\\xFD\\xFF]"
              + "|[\\xE0-\\xFE]{4}|[\\xE0-\\xFE][^A-Za-z\\xA1-\\xFE]|[\\xE1\\xE8][bcdfgklmnprstvz]"
              + "|\\xE4[bcdfghklmprstuvz]|\\xE9[bfmpqv]|\\xF6[cfgmpr]|\\xF3n|\\xF1o|\\xE7[ao]");

  private static final int UNIMARC_CODING_AT = 30;
  private static final char ESCAPE = '\033';

  private final @Nullable Charset codePage;
  private final FileSummary summary;
  private @Nullable CharConverter marc8;
  private long likely;
  private long unlikely;

  MarcDecoder(@Nullable Charset codePage, FileSummary summary) {
    this.codePage = codePage;
    this.summary = summary;
  }

  /** Weighs a record as evidence of the file's encoding. All come here before any is decoded. */
  void survey(String bytes) {
    if (!isUtf8(bytes)) {
      likely += LIKELY.matcher(bytes).results().count();
      unlikely += bytes.indexOf(ESCAPE) < 0 ? UNLIKELY.matcher(bytes).results().count() : 0;
    }
  }

  List<RecordPart> decode(List<RecordPart> record, String place) {
    UnaryOperator<String> decoding = decoding(record, place);
    List<RecordPart> parts = new ArrayList<>(record.size());
    record.forEach(part -> parts.add(MarcParts.field(part.name(), decoding.apply(part.value()))));
    if (!parts.equals(record)) {
      nameUnicode(parts);
    }
    return parts;
  }

  /** MARC 21 names its encoding in the leader, and UNIMARC in 100. */
  private static void nameUnicode(List<RecordPart> record) {
    boolean unimarc = MarcParts.isUnimarc(record);
    record.replaceAll(
        part -> {
          if (!part.name().equals(unimarc ? "100" : MarcParts.LEADER)) {
            return part;
          }
          int at = unimarc ? UNIMARC_CODING_AT : MarcParts.CODING_AT;
          String code = unimarc ? "50  " : "a";
          return part.value().length() < at + code.length()
              ? part
              : part.with(StringUtils.overlay(part.value(), code, at, at + code.length()), "");
        });
  }

  private UnaryOperator<String> decoding(List<RecordPart> record, String place) {
    String bytes = record.stream().map(RecordPart::value).collect(Collectors.joining("\036"));
    boolean saysUnicode = bytes.charAt(MarcParts.CODING_AT) == 'a';
    if (isUtf8(bytes) && (saysUnicode || bytes.indexOf(ESCAPE) < 0)) {
      UnaryOperator<String> utf8 = value -> new String(value.getBytes(ISO_8859_1), UTF_8);
      return saysUnicode ? utf8 : value -> MarcParts.withoutReferences(utf8.apply(value));
    }
    // One --encoding serves several files, of which this one may be in MARC-8 all the same.
    Charset named = codePage;
    if (named != null && likely <= 2 * unlikely && bytes.indexOf(ESCAPE) < 0) {
      return value -> new String(value.getBytes(ISO_8859_1), named);
    }
    if (MarcParts.isUnimarc(record)
        && MarcParts.first(record, "100").startsWith("0103", UNIMARC_CODING_AT)) {
      return value -> converted(new Iso5426ToUnicode(), value, place);
    }
    if (unlikely > likely && bytes.indexOf(ESCAPE) < 0) {
      throw new IllegalArgumentException(
          "In %s the text is neither UTF-8 nor MARC-8: name its code page, such as --encoding windows-1251"
              .formatted(place));
    }
    if (bytes.indexOf(ESCAPE) < 0 && (likely == 0 || UNLIKELY.matcher(bytes).find())) {
      summary.warn("Records read as MARC-8 that may be in a code page (see --encoding)", place);
    }
    CharConverter converter = marc8 == null ? new AnselToUnicode() : marc8;
    marc8 = converter;
    return value -> MarcParts.withoutReferences(converted(converter, value, place));
  }

  /** Each subfield starts in the default character set again. */
  private String converted(CharConverter converter, String value, String place) {
    return Stream.of(value.split("(?=\037)|(?<=\037.)", -1))
        .map(piece -> piece.matches("[ -~\037]*") ? piece : convertedText(converter, piece, place))
        .collect(Collectors.joining());
  }

  private String convertedText(CharConverter converter, String bytes, String place) {
    try {
      return Normalizer.normalize(converter.convert(bytes), Normalizer.Form.NFC);
    } catch (RuntimeException broken) {
      // marc4j reports damage by unchecked exceptions of many kinds.
      summary.warn("Values in broken MARC-8, which were read as Latin-1", place);
      return bytes;
    }
  }

  private static boolean isUtf8(String characters) {
    byte[] bytes = characters.getBytes(ISO_8859_1);
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }
}
