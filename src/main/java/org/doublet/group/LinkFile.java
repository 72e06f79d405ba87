package org.doublet.group;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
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
    out.writeVInt(links.fingerprints.size());
    for (int doc = 0; doc < links.fingerprints.size(); doc++) {
      out.writeLong(links.fingerprints.get(doc));
    }
    LinkList sorted = new LinkList();
    for (int link = 0; link < links.size(); link++) {
      sorted.add(links.first(link), links.second(link), links.score(link));
    }
    sorted.sort();
    out.writeVInt(sorted.size());
    for (int link = 0; link < sorted.size(); link++) {
      out.writeLong(sorted.pair(link));
    }
    for (int link = 0; link < sorted.size(); link++) {
      out.writeInt(Float.floatToIntBits(sorted.score(link)));
    }
    List<Map.Entry<Long, int[]>> blocks = links.largeBlocks.stream().toList();
    out.writeVInt(blocks.size());
    for (Map.Entry<Long, int[]> block : blocks) {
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
    DocFingerprints fingerprints = DocFingerprints.of(readLongs(in));
    LinkTable table = new LinkTable(new LinkTable(), fingerprints.size());
    for (long pair : readLongs(in)) {
      table.add(
          ScoredLinks.lower(pair), ScoredLinks.upper(pair), Float.intBitsToFloat(in.readInt()));
    }
    Map<Long, int[]> largeBlocks = new HashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      long key = in.readLong();
      int[] docs = new int[in.readVInt()];
      in.readInts(docs, 0, docs.length);
      largeBlocks.put(key, docs);
    }
    return new ScoredLinks(
        scoreDigest, floor, fingerprints, table, LargeBlockMap.EMPTY.with(largeBlocks), null);
  }

  private static long[] readLongs(IndexInput in) throws IOException {
    long[] values = new long[in.readVInt()];
    in.readLongs(values, 0, values.length);
    return values;
  }
}
