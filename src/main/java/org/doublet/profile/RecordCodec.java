package org.doublet.profile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.doublet.text.FoldedTitle;

/**
 * The stored form of a prepared record: a version, flags, year, pages, sketch, title, tagged texts,
 * details, and the typed values that differ. An even tag stands for a role's code, and an odd one
 * for a field of the admin's own, counted in the order of their names.
 */
final class RecordCodec {
  private static final byte VERSION = 3;
  private static final int USUAL_BYTES = 256;

  private final int[] tags;
  private final int[] slots;

  RecordCodec(List<FieldSpec> fields, int slotCount) {
    tags = new int[slotCount];
    for (Role role : Role.standard()) {
      tags[role.slot()] = 2 * role.code() + 2;
    }
    List<FieldSpec> own =
        fields.stream()
            .filter(field -> field.role() == Role.OTHER && field.isStored())
            .sorted(Comparator.comparing(FieldSpec::name))
            .toList();
    own.forEach(field -> tags[field.slot()] = 2 * own.indexOf(field) + 1);
    slots = new int[Arrays.stream(tags).reduce(0, Math::max) + 1];
    Arrays.fill(slots, -1);
    for (int slot = 0; slot < tags.length; slot++) {
      slots[tags[slot]] = slot;
    }
  }

  byte[] encode(PreparedRecord record) {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput(USUAL_BYTES);
    try {
      write(record, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toArrayCopy();
  }

  PreparedRecord decode(String id, byte[] bytes, int offset) {
    if (bytes[offset] != VERSION) {
      throw new IllegalArgumentException(
          "record %s has features of format %d, but this Doublet reads format %d: upgrade it"
              .formatted(id, bytes[offset], VERSION));
    }
    RecordDecoder in = new RecordDecoder(id, bytes, offset, tags.length);
    in.readTexts(slots);
    PreparedRecord record = in.record(in.readDetails());
    if (!in.has(RecordDecoder.HAS_TYPED)) {
      return record;
    }
    in.readChanges(slots);
    return record.withTyped(in.record(record.details()));
  }

  private void write(PreparedRecord record, DataOutput out) throws IOException {
    PreparedRecord typed = record.asTyped();
    CatalogueDetails details = record.details();
    boolean moreDetails = !details.equals(CatalogueDetails.of(details.form(), false));
    boolean otherTitle = !record.title().equals(typed.title());
    boolean otherNumbers = record.year() != typed.year() || !record.pages().equals(typed.pages());
    int flags = record.pages().lettered() ? RecordDecoder.LETTERED : 0;
    flags |= record.supplement() ? RecordDecoder.SUPPLEMENT : 0;
    flags |= record.abstractSketch() == 0 ? 0 : RecordDecoder.SKETCHED;
    flags |= details.brokenMarc() ? RecordDecoder.BROKEN_MARC : 0;
    flags |= otherTitle ? RecordDecoder.OTHER_TITLE : 0;
    flags |= otherNumbers ? RecordDecoder.OTHER_NUMBERS : 0;
    flags |= moreDetails ? RecordDecoder.MORE_DETAILS : 0;
    flags |= record.hasTyped() ? RecordDecoder.HAS_TYPED : 0;
    out.writeByte(VERSION);
    out.writeByte((byte) flags);
    writeNumbers(record, out);
    if (record.abstractSketch() != 0) {
      out.writeLong(record.abstractSketch());
    }
    writeTitle(record.title(), out);
    writeTexts(record, slot -> "", out);
    out.writeVInt(details.form().bits());
    if (moreDetails) {
      writeTitle(details.otherTitle(), out);
      writeText(details.editionWords(), out);
      out.writeVInt(details.otherYear());
      out.writeVInt(details.month());
      out.writeVInt(details.prelims());
    }
    if (record.hasTyped()) {
      writeTexts(typed, record::slot, out);
    }
    if (otherTitle) {
      writeTitle(typed.title(), out);
    }
    if (otherNumbers) {
      out.writeVInt(typed.pages().lettered() ? 1 : 0);
      writeNumbers(typed, out);
    }
  }

  /** In the order of the tags, so that the bytes do not depend on the slots. */
  private void writeTexts(PreparedRecord record, IntFunction<String> known, DataOutput out)
      throws IOException {
    for (int tag = 1; tag < slots.length; tag++) {
      if (slots[tag] >= 0 && !record.slot(slots[tag]).equals(known.apply(slots[tag]))) {
        out.writeVInt(tag);
        writeText(record.slot(slots[tag]), out);
      }
    }
    out.writeVInt(0);
  }

  private static void writeNumbers(PreparedRecord record, DataOutput out) throws IOException {
    out.writeVInt(record.year());
    out.writeVInt(record.pages().first());
    out.writeVInt(record.pages().last());
    out.writeVInt(record.pages().pieces());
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
}
