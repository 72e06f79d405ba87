package org.doublet.marc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads well-formed ISO 2709 and MARC-in-JSON without an object for each subfield, since indexing
 * waits for it. Anything else goes to {@link MarcParser}.
 */
final class MarcScanner {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int LEADER = 24;
  private static final int ENTRY = 12;
  private static final char FIELD_END = '\u001e';

  private MarcScanner() {}

  static Optional<MarcRecord> read(String text) {
    MarcRecord record = text.startsWith("{") ? json(text) : iso2709(text);
    return record != null
            && record.fields().stream().anyMatch(field -> !field.tag().startsWith("00"))
        ? Optional.of(record)
        : MarcParser.parse(text).map(MarcRecord::of);
  }

  /** Subjects and local fields are many, and say nothing of which item this is. */
  private static boolean isRead(String tag) {
    return !tag.startsWith("6") && !tag.startsWith("9");
  }

  private static @Nullable MarcRecord iso2709(String typed) {
    int length = typed.length() > LEADER ? NumberUtils.toInt(typed.substring(0, 5), -1) : -1;
    if (length < 0 || typed.indexOf('\u001b') >= 0) {
      return null;
    }
    String text = MarcParser.withTerminators(typed);
    int start = text.indexOf(FIELD_END) + 1;
    int directoryEnd = start - 1;
    if (directoryEnd < LEADER
        || (directoryEnd - LEADER) % ENTRY != 0
        || UnicodeUtil.calcUTF16toUTF8Length(text, 0, text.length()) != length) {
      return null;
    }
    List<MarcField> fields = new ArrayList<>();
    int offset = -1;
    for (int entry = LEADER; entry < directoryEnd; entry += ENTRY) {
      int stated = NumberUtils.toInt(text.substring(entry + 7, entry + ENTRY), -1);
      int end = text.indexOf(FIELD_END, start);
      if (stated <= offset || end < 0) {
        return null; // The fields do not stand in the directory's order.
      }
      String tag = text.substring(entry, entry + 3);
      if (tag.startsWith("00")) {
        fields.add(new MarcField(tag, ' ', ' ', text.substring(start, end)));
      } else if (isRead(tag) && end - start > 2) {
        fields.add(
            new MarcField(
                tag, text.charAt(start), text.charAt(start + 1), text.substring(start + 2, end)));
      }
      offset = stated;
      start = end + 1;
    }
    return start == text.length() - 1 ? new MarcRecord(text.substring(0, LEADER), fields) : null;
  }

  private static @Nullable MarcRecord json(String text) {
    String leader = "";
    List<MarcField> fields = new ArrayList<>();
    try (JsonParser in = JSON.createParser(text)) {
      in.nextToken();
      for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
        JsonToken value = in.nextToken();
        if (key.equals("leader") && value == JsonToken.VALUE_STRING) {
          leader = in.getText();
        } else if (key.equals("fields") && value == JsonToken.START_ARRAY) {
          while (in.nextToken() == JsonToken.START_OBJECT) {
            readFields(in, fields);
          }
        } else {
          in.skipChildren();
        }
      }
    } catch (IOException irregular) {
      return null;
    }
    return new MarcRecord(leader, fields);
  }

  private static void readFields(JsonParser in, List<MarcField> fields) throws IOException {
    for (String tag = in.nextFieldName(); tag != null; tag = in.nextFieldName()) {
      JsonToken value = in.nextToken();
      if (value == JsonToken.VALUE_STRING) {
        fields.add(new MarcField(tag, ' ', ' ', in.getText()));
      } else if (value == JsonToken.START_OBJECT && isRead(tag)) {
        fields.add(dataField(in, tag));
      } else {
        in.skipChildren();
      }
    }
  }

  private static MarcField dataField(JsonParser in, String tag) throws IOException {
    char[] indicators = {' ', ' '};
    StringBuilder data = new StringBuilder();
    for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
      JsonToken value = in.nextToken();
      if (key.equals("subfields") && value == JsonToken.START_ARRAY) {
        while (in.nextToken() == JsonToken.START_OBJECT) {
          for (String code = in.nextFieldName(); code != null; code = in.nextFieldName()) {
            if (in.nextToken() == JsonToken.VALUE_STRING && code.length() == 1) {
              data.append(MarcField.DELIMITER).append(code);
              data.append(in.getTextCharacters(), in.getTextOffset(), in.getTextLength());
            }
            in.skipChildren();
          }
        }
      } else if (key.startsWith("ind")
          && value == JsonToken.VALUE_STRING
          && in.getTextLength() > 0) {
        indicators[key.endsWith("1") ? 0 : 1] = in.getTextCharacters()[in.getTextOffset()];
      } else {
        in.skipChildren();
      }
    }
    return new MarcField(tag, indicators[0], indicators[1], data.toString());
  }
}
