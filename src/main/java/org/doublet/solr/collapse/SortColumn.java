package org.doublet.solr.collapse;

import com.carrotsearch.hppc.IntIntHashMap;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The values of one sort key for some matches, in a form that can be sent to another node. */
public final class SortColumn {
  static final long MISSING_FIRST = Long.MIN_VALUE;
  static final long MISSING_LAST = Long.MAX_VALUE;

  /** Looks up the text that a number stands for. */
  interface Texts {
    BytesRef of(int ordinal) throws IOException;
  }

  /** The numbers themselves, or ordinals that sort as their texts do. */
  private final long[] numbers;

  private final int sign;
  private final @Nullable Texts texts;
  private final BytesRef[] received;

  /** The first bytes of each received text, which settle most comparisons. */
  private final long[] prefixes;

  private SortColumn(long[] numbers, boolean reverse, @Nullable Texts texts, BytesRef[] received) {
    this.numbers = numbers;
    this.texts = texts;
    this.received = received;
    sign = reverse ? -1 : 1;
    prefixes = Arrays.stream(received).mapToLong(SortColumn::prefix).toArray();
  }

  public static SortColumn ofNumbers(long[] numbers, boolean reverse) {
    return new SortColumn(numbers, reverse, null, new BytesRef[0]);
  }

  static SortColumn ofOrdinals(long[] ordinals, boolean reverse, Texts texts) {
    return new SortColumn(ordinals, reverse, texts, new BytesRef[0]);
  }

  /** Negative when the first sorts first. */
  int compare(int first, int second) {
    return sign * Long.compare(numbers[first], numbers[second]);
  }

  /** Compares with the same key's column from another shard. Both must have been {@link #read}. */
  int compare(int first, SortColumn other, int second) {
    long a = numbers[first];
    long b = other.numbers[second];
    if (received.length == 0 || isMissing(a) || isMissing(b)) {
      return sign * Long.compare(a, b);
    }
    int difference = Long.compareUnsigned(prefixes[(int) a], other.prefixes[(int) b]);
    boolean whole = (prefixes[(int) a] & 0xFF) < Long.BYTES;
    return sign
        * (difference != 0 || whole
            ? difference
            : received[(int) a].compareTo(other.received[(int) b]));
  }

  /** Seven bytes of a text, then its length, or eight if it has more. */
  private static long prefix(BytesRef text) {
    long prefix = 0;
    for (int i = 0; i < Long.BYTES - 1; i++) {
      prefix =
          (prefix | (i < text.length ? Byte.toUnsignedInt(text.bytes[text.offset + i]) : 0))
              << Byte.SIZE;
    }
    return prefix | Math.min(text.length, Long.BYTES);
  }

  private static boolean isMissing(long ordinal) {
    return ordinal == MISSING_FIRST || ordinal == MISSING_LAST;
  }

  /** Texts travel once each, and numbers as their distance from the one before. */
  void write(DataOutput out) throws IOException {
    out.writeByte((byte) sign);
    IntIntHashMap places = new IntIntHashMap();
    if (texts != null) {
      for (long ordinal : numbers) {
        if (!isMissing(ordinal)) {
          places.put((int) ordinal, 0);
        }
      }
    }
    int[] ordinals = places.keys().toArray();
    Arrays.sort(ordinals);
    out.writeVInt(ordinals.length);
    for (int place = 0; texts != null && place < ordinals.length; place++) {
      BytesRef text = texts.of(ordinals[place]);
      out.writeVInt(text.length);
      out.writeBytes(text.bytes, text.offset, text.length);
      places.put(ordinals[place], place);
    }
    long before = 0;
    for (long number : numbers) {
      long sent = texts == null || isMissing(number) ? number : places.get((int) number);
      out.writeZLong(sent - before);
      before = sent;
    }
  }

  static SortColumn read(DataInput in, int size) throws IOException {
    boolean reverse = in.readByte() < 0;
    BytesRef[] texts = new BytesRef[in.readVInt()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = new BytesRef(new byte[in.readVInt()]);
      in.readBytes(texts[i].bytes, 0, texts[i].length);
    }
    long[] numbers = new long[size];
    for (int i = 0; i < size; i++) {
      numbers[i] = (i == 0 ? 0 : numbers[i - 1]) + in.readZLong();
    }
    return new SortColumn(numbers, reverse, null, texts);
  }
}
