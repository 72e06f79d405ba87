package org.doublet.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.lucene.store.ByteArrayDataInput;
import org.doublet.catalogue.ItemForm;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;

/** Reads the pieces that every stored format is made of. For one record. */
public final class RecordDecoder {
  static final int LETTERED = 1;
  static final int SUPPLEMENT = 2;
  static final int SKETCHED = 4;
  static final int BROKEN_MARC = 8;
  static final int OTHER_TITLE = 16;
  static final int OTHER_NUMBERS = 32;
  static final int MORE_DETAILS = 64;
  static final int HAS_TYPED = 128;

  private final String id;
  private final byte[] bytes;
  private final ByteArrayDataInput in;
  private final int flags;
  private final long sketch;
  private String[] texts;
  private FoldedTitle title;
  private int year;
  private PageRange pages;

  /** Reads what follows the version in any format: flags, year, pages, sketch and title. */
  public RecordDecoder(String id, byte[] bytes, int offset, int slots) {
    this.id = id;
    this.bytes = bytes;
    in = new ByteArrayDataInput(bytes, offset + 1, bytes.length - offset - 1);
    flags = in.readByte();
    year = number();
    pages = pages(has(LETTERED));
    sketch = has(SKETCHED) ? in.readLong() : 0;
    title = title();
    texts = new String[slots];
    Arrays.fill(texts, "");
  }

  public int number() {
    return in.readVInt();
  }

  /** Reads one text. {@code slots} gives each tag's slot, and one that has none is skipped. */
  public void readText(int tag, int[] slots) {
    String text = text();
    if (tag < slots.length && slots[tag] >= 0) {
      texts[slots[tag]] = text;
    }
  }

  /** Reads tags with their texts, up to the tag 0. */
  public void readTexts(int[] slots) {
    for (int tag = number(); tag > 0; tag = number()) {
      readText(tag, slots);
    }
  }

  /** Reads the values in which a second reading differs. */
  public void readChanges(int[] slots) {
    texts = texts.clone();
    readTexts(slots);
    title = has(OTHER_TITLE) ? title() : title;
    if (has(OTHER_NUMBERS)) {
      boolean lettered = number() != 0;
      year = number();
      pages = pages(lettered);
    }
  }

  public CatalogueDetails readDetails() {
    ItemForm form = new ItemForm(number());
    return has(MORE_DETAILS)
        ? new CatalogueDetails(
            form, title(), text(), number(), number(), number(), has(BROKEN_MARC), false)
        : CatalogueDetails.of(form, false);
  }

  /** The values read so far. */
  public PreparedRecord record(CatalogueDetails details) {
    return new PreparedRecord(id, texts, title, year, pages, has(SUPPLEMENT), sketch, details);
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private PageRange pages(boolean lettered) {
    return new PageRange(number(), number(), lettered, number());
  }

  private FoldedTitle title() {
    return new FoldedTitle(text(), number(), text());
  }

  private String text() {
    int length = number();
    in.skipBytes(length);
    return length == 0 ? "" : new String(bytes, in.getPosition() - length, length, UTF_8);
  }
}
