package org.doublet.group;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/**
 * Saves links so that a restart need not score them again. The file is a cache: losing it is safe.
 */
public final class LinkFile {
  private static final String CODEC = "DoubletLinks";
  private static final int FORMAT = 1;

  private LinkFile() {}

  public static void write(ScoredLinks links, IndexOutput out) throws IOException {
    CodecUtil.writeHeader(out, CODEC, FORMAT);
    out.writeLong(links.scoreDigest);
    out.writeInt(Float.floatToIntBits(links.floor));
    writeLongs(links.fingerprints, out);
    writeLongs(links.pairs, out);
    for (float score : links.scores) {
      out.writeInt(Float.floatToIntBits(score));
    }
    out.writeVInt(links.largeBlocks.size());
    for (Map.Entry<Long, int[]> block : links.largeBlocks.entrySet()) {
      out.writeLong(block.getKey());
      out.writeVInt(block.getValue().length);
      for (int doc : block.getValue()) {
        out.writeInt(doc);
      }
    }
    CodecUtil.writeFooter(out);
  }

  /** Reads links, or throws if the file is damaged or of another format. */
  public static ScoredLinks read(IndexInput in) throws IOException {
    CodecUtil.checksumEntireFile(in);
    CodecUtil.checkHeader(in, CODEC, FORMAT, FORMAT);
    long scoreDigest = in.readLong();
    float floor = Float.intBitsToFloat(in.readInt());
    long[] fingerprints = readLongs(in);
    long[] pairs = readLongs(in);
    float[] scores = new float[pairs.length];
    in.readFloats(scores, 0, scores.length);
    Map<Long, int[]> largeBlocks = new HashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      long key = in.readLong();
      int[] docs = new int[in.readVInt()];
      in.readInts(docs, 0, docs.length);
      largeBlocks.put(key, docs);
    }
    return new ScoredLinks(scoreDigest, floor, fingerprints, pairs, scores, largeBlocks);
  }

  private static void writeLongs(long[] values, IndexOutput out) throws IOException {
    out.writeVInt(values.length);
    for (long value : values) {
      out.writeLong(value);
    }
  }

  private static long[] readLongs(IndexInput in) throws IOException {
    long[] values = new long[in.readVInt()];
    in.readLongs(values, 0, values.length);
    return values;
  }
}
