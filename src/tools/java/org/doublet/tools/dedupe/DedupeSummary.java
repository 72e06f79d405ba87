package org.doublet.tools.dedupe;

import java.io.PrintStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.tools.upload.Upload;

/** Prints the counts that a review's flow diagram asks for, and the overlap between files. */
final class DedupeSummary {
  private DedupeSummary() {}

  static void print(Upload upload, KeptRecords groups, PrintStream out) {
    List<String> files = upload.files();
    int[] read = new int[files.size()];
    int[] kept = new int[files.size()];
    Map<Integer, BitSet> filesOfGroup = new HashMap<>();
    for (int record = 0; record < upload.size(); record++) {
      int file = files.indexOf(upload.origin(record).file());
      read[file]++;
      if (groups.isKept(record)) {
        kept[file]++;
      } else {
        BitSet holding = filesOfGroup.computeIfAbsent(groups.head(record), unused -> new BitSet());
        holding.set(file);
        holding.set(files.indexOf(upload.origin(groups.head(record)).file()));
      }
    }
    int width = Math.max("Total".length(), files.stream().mapToInt(String::length).max().orElse(0));
    String row = "%-" + width + "s  %12s  %18s  %12s%n";
    out.printf("%n" + row, "File", "Records read", "Duplicates removed", "Records kept");
    for (int file = 0; file < files.size(); file++) {
      out.printf(row, files.get(file), read[file], read[file] - kept[file], kept[file]);
    }
    int allKept = IntStream.of(kept).sum();
    out.printf(row, "Total", upload.size(), upload.size() - allKept, allKept);
    if (files.size() > 1) {
      printOverlap(files, filesOfGroup.values(), out);
    }
  }

  private static void printOverlap(List<String> files, Iterable<BitSet> groups, PrintStream out) {
    int[][] shared = new int[files.size()][files.size()];
    for (BitSet holding : groups) {
      holding.stream().forEach(a -> holding.stream().forEach(b -> shared[a][b]++));
    }
    out.printf("%nOverlap, in publications that two files share:%n");
    boolean any = false;
    for (int a = 0; a < files.size(); a++) {
      for (int b = a + 1; b < files.size(); b++) {
        if (shared[a][b] > 0) {
          out.printf("  %s and %s: %d%n", files.get(a), files.get(b), shared[a][b]);
          any = true;
        }
      }
    }
    if (!any) {
      out.println("  none");
    }
  }
}
