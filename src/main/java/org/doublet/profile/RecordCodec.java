package org.doublet.profile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.store.DataOutput;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;

/** The stored form of a prepared record: a version, flags, numbers, the title, then the slots. */
final class RecordCodec {
  private static final byte VERSION = 1;
  private static final int LETTERED = 1;
  private static final int SUPPLEMENT = 2;
  private static final int SKETCHED = 4;
  private static final int FIXED_BYTES = 48;

  private RecordCodec() {}

  static byte[] encode(PreparedRecord record) {
    int chars = record.title().text().length() + record.title().parallel().length();
    for (int slot = 0; slot < record.slots(); slot++) {
      chars += record.slot(slot).length() + 2;
    }
    byte[] bytes = new byte[FIXED_BYTES + 3 * chars];
    ByteArrayDataOutput out = new ByteArrayDataOutput(bytes);
    try {
      write(record, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Arrays.copyOf(bytes, out.getPosition());
  }

  static PreparedRecord decode(String id, byte[] bytes, int offset, int length) {
    ByteArrayDataInput in = new ByteArrayDataInput(bytes, offset, length);
    byte version = in.readByte();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "record %s has features of format %d, but this Doublet reads format %d: upgrade it"
              .formatted(id, version, VERSION));
    }
    int flags = in.readByte();
    int year = in.readVInt();
    PageRange pages =
        new PageRange(in.readVInt(), in.readVInt(), (flags & LETTERED) != 0, in.readVInt());
    long sketch = (flags & SKETCHED) == 0 ? 0 : in.readLong();
    FoldedTitle title = new FoldedTitle(readText(in, bytes), in.readVInt(), readText(in, bytes));
    String[] texts = new String[in.readVInt()];
    for (int slot = 0; slot < texts.length; slot++) {
      texts[slot] = readText(in, bytes);
    }
    return new PreparedRecord(id, texts, title, year, pages, (flags & SUPPLEMENT) != 0, sketch);
  }

  private static void write(PreparedRecord record, DataOutput out) throws IOException {
    int flags = record.pages().lettered() ? LETTERED : 0;
    flags |= record.supplement() ? SUPPLEMENT : 0;
    flags |= record.abstractSketch() == 0 ? 0 : SKETCHED;
    out.writeByte(VERSION);
    out.writeByte((byte) flags);
    out.writeVInt(record.year());
    out.writeVInt(record.pages().first());
    out.writeVInt(record.pages().last());
    out.writeVInt(record.pages().pieces());
    if (record.abstractSketch() != 0) {
      out.writeLong(record.abstractSketch());
    }
    writeText(record.title().text(), out);
    out.writeVInt(record.title().mainLength());
    writeText(record.title().parallel(), out);
    out.writeVInt(record.slots());
    for (int slot = 0; slot < record.slots(); slot++) {
      writeText(record.slot(slot), out);
    }
  }

  private static void writeText(String text, DataOutput out) throws IOException {
    if (text.isEmpty()) {
      out.writeVInt(0);
      return;
    }
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    out.writeVInt(utf8.length);
    out.writeBytes(utf8, utf8.length);
  }

  private static String readText(ByteArrayDataInput in, byte[] bytes) {
    int length = in.readVInt();
    int start = in.getPosition();
    in.setPosition(start + length);
    return length == 0 ? "" : new String(bytes, start, length, StandardCharsets.UTF_8);
  }
}
