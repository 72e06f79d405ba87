package org.doublet.profile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.store.DataOutput;
import org.doublet.catalogue.ItemForm;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;

/**
 * The stored form of a prepared record: a version, flags, the literal reading, the values that the
 * catalogue reading changes, and its details. Version 1 has only a literal reading, and fewer
 * roles.
 */
final class RecordCodec {
  private static final byte FIRST_VERSION = 1;
  private static final byte VERSION = 2;

  private static final int LETTERED = 1;
  private static final int SUPPLEMENT = 2;
  private static final int SKETCHED = 4;
  private static final int BROKEN_MARC = 8;
  private static final int OWN_TITLE = 16;
  private static final int OWN_NUMBERS = 32;
  private static final int MORE_DETAILS = 64;
  private static final int FIXED_BYTES = 128;

  private final byte[] bytes;
  private final ByteArrayDataInput in;

  private RecordCodec(byte[] bytes, int offset, int length) {
    this.bytes = bytes;
    in = new ByteArrayDataInput(bytes, offset, length);
  }

  static byte[] encode(PreparedRecord record) {
    CatalogueDetails details = record.details();
    int chars = chars(record) + chars(record.literal()) + chars(details.otherTitle());
    byte[] bytes = new byte[FIXED_BYTES + 3 * (chars + details.editionWords().length())];
    ByteArrayDataOutput out = new ByteArrayDataOutput(bytes);
    try {
      write(record, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Arrays.copyOf(bytes, out.getPosition());
  }

  static PreparedRecord decode(String id, byte[] bytes, int offset, int length) {
    RecordCodec codec = new RecordCodec(bytes, offset, length);
    int flags = codec.readFlags(id, VERSION);
    return codec.readCatalogue(
        codec.readLiteral(id, flags, count -> codec.readSlots(blank(count))), flags);
  }

  /** Version 1 has every slot in turn; {@code slots} says where each of them goes today. */
  static PreparedRecord decodeFirst(
      String id, byte[] bytes, int offset, int length, int[] slots, int slotsToday) {
    RecordCodec codec = new RecordCodec(bytes, offset, length);
    return codec.readLiteral(
        id,
        codec.readFlags(id, FIRST_VERSION),
        count -> {
          String[] texts = blank(slotsToday);
          for (int slot = 0; slot < Math.min(count, slots.length); slot++) {
            texts[slots[slot]] = codec.readText();
          }
          return texts;
        });
  }

  static boolean hasBrokenMarc(byte[] bytes, int offset) {
    return (bytes[offset + 1] & BROKEN_MARC) != 0;
  }

  private static int chars(PreparedRecord record) {
    int chars = chars(record.title());
    for (int slot = 0; slot < record.slots(); slot++) {
      chars += record.slot(slot).isEmpty() ? 0 : record.slot(slot).length() + 4;
    }
    return chars;
  }

  private static int chars(FoldedTitle title) {
    return title.text().length() + title.parallel().length();
  }

  private static void write(PreparedRecord record, DataOutput out) throws IOException {
    PreparedRecord literal = record.literal();
    CatalogueDetails details = record.details();
    int flags = literal.pages().lettered() ? LETTERED : 0;
    flags |= record.supplement() ? SUPPLEMENT : 0;
    flags |= record.abstractSketch() == 0 ? 0 : SKETCHED;
    flags |= details.brokenMarc() ? BROKEN_MARC : 0;
    flags |= record.title().equals(literal.title()) ? 0 : OWN_TITLE;
    flags |=
        record.year() == literal.year() && record.pages().equals(literal.pages()) ? 0 : OWN_NUMBERS;
    flags |= details.equals(CatalogueDetails.of(details.form())) ? 0 : MORE_DETAILS;
    out.writeByte(VERSION);
    out.writeByte((byte) flags);
    writeNumbers(literal, out);
    if (record.abstractSketch() != 0) {
      out.writeLong(record.abstractSketch());
    }
    writeTitle(literal.title(), out);
    out.writeVInt(literal.slots());
    for (int slot = 0; slot < literal.slots(); slot++) {
      writeSlot(slot, literal.slot(slot), "", out);
    }
    out.writeVInt(0);
    for (int slot = 0; slot < record.slots(); slot++) {
      writeSlot(slot, record.slot(slot), literal.slot(slot), out);
    }
    out.writeVInt(0);
    if ((flags & OWN_TITLE) != 0) {
      writeTitle(record.title(), out);
    }
    if ((flags & OWN_NUMBERS) != 0) {
      out.writeVInt(record.pages().lettered() ? 1 : 0);
      writeNumbers(record, out);
    }
    out.writeVInt(details.form().bits());
    if ((flags & MORE_DETAILS) != 0) {
      writeTitle(details.otherTitle(), out);
      writeText(details.editionWords(), out);
      out.writeVInt(details.otherYear());
      out.writeVInt(details.month());
      out.writeVInt(details.prelims());
    }
  }

  private static void writeNumbers(PreparedRecord record, DataOutput out) throws IOException {
    out.writeVInt(record.year());
    out.writeVInt(record.pages().first());
    out.writeVInt(record.pages().last());
    out.writeVInt(record.pages().pieces());
  }

  private static void writeSlot(int slot, String text, String otherwise, DataOutput out)
      throws IOException {
    if (!text.equals(otherwise)) {
      out.writeVInt(slot + 1);
      writeText(text, out);
    }
  }

  private static void writeTitle(FoldedTitle title, DataOutput out) throws IOException {
    writeText(title.text(), out);
    out.writeVInt(title.mainLength());
    writeText(title.parallel(), out);
  }

  private static void writeText(String text, DataOutput out) throws IOException {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    out.writeVInt(utf8.length);
    out.writeBytes(utf8, utf8.length);
  }

  private int readFlags(String id, byte expected) {
    byte version = in.readByte();
    if (version != expected) {
      throw new IllegalArgumentException(
          "record %s has features of format %d, but this Doublet reads format %d: upgrade it"
              .formatted(id, version, VERSION));
    }
    return in.readByte();
  }

  private PreparedRecord readLiteral(String id, int flags, IntFunction<String[]> slots) {
    int year = in.readVInt();
    PageRange pages = readPages((flags & LETTERED) != 0);
    long sketch = (flags & SKETCHED) == 0 ? 0 : in.readLong();
    FoldedTitle title = readTitle();
    return new PreparedRecord(
        id, slots.apply(in.readVInt()), title, year, pages, (flags & SUPPLEMENT) != 0, sketch);
  }

  private PreparedRecord readCatalogue(PreparedRecord literal, int flags) {
    String[] texts = readSlots(literal.copyOfSlots());
    FoldedTitle title = (flags & OWN_TITLE) == 0 ? literal.title() : readTitle();
    int year = literal.year();
    PageRange pages = literal.pages();
    if ((flags & OWN_NUMBERS) != 0) {
      boolean lettered = in.readVInt() != 0;
      year = in.readVInt();
      pages = readPages(lettered);
    }
    ItemForm form = new ItemForm(in.readVInt());
    CatalogueDetails details =
        (flags & MORE_DETAILS) == 0
            ? CatalogueDetails.of(form)
            : new CatalogueDetails(
                form,
                readTitle(),
                readText(),
                in.readVInt(),
                in.readVInt(),
                in.readVInt(),
                (flags & BROKEN_MARC) != 0);
    return literal.reread(texts, title, year, pages, details);
  }

  private String[] readSlots(String[] texts) {
    for (int slot = in.readVInt(); slot > 0; slot = in.readVInt()) {
      texts[slot - 1] = readText();
    }
    return texts;
  }

  private static String[] blank(int slots) {
    String[] texts = new String[slots];
    Arrays.fill(texts, "");
    return texts;
  }

  private PageRange readPages(boolean lettered) {
    return new PageRange(in.readVInt(), in.readVInt(), lettered, in.readVInt());
  }

  private FoldedTitle readTitle() {
    return new FoldedTitle(readText(), in.readVInt(), readText());
  }

  private String readText() {
    int length = in.readVInt();
    int start = in.getPosition();
    in.setPosition(start + length);
    return length == 0 ? "" : new String(bytes, start, length, StandardCharsets.UTF_8);
  }
}
