package org.doublet.cli.dedupe;

import java.io.PrintStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.check.MappingReport;
import org.doublet.cli.collection.FileCollection;
import org.doublet.review.OpenPairFinder;

/** Prints the counts that a review's flow diagram asks for, and the overlap between files. */
public final class DedupeSummary {
  /** Here a column's name gives its role, and there is no profile to edit. */
  private static final String PROFILE_ADVICE = "add <str [^>]*>(\\w+)</str> to the profile.*";

  private DedupeSummary() {}

  public static void print(MappingReport.Warning warning, PrintStream out) {
    String examples = String.join(", ", warning.examples());
    out.println(
        "Warning: "
            + warning.message().replaceFirst(PROFILE_ADVICE, "name the column $1.")
            + (examples.isEmpty() ? "" : " See " + examples + "."));
  }

  /** How many pairs stay apart until someone decides on them, in words. */
  public static String doubts(long pairs) {
    return (pairs < OpenPairFinder.LONGEST ? "" : "At least ")
        + (pairs == 1 ? "1 pair is in doubt" : pairs + " pairs are in doubt");
  }

  static void print(FileCollection collection, KeptRecords groups, PrintStream out) {
    List<String> files = collection.files();
    int[] read = new int[files.size()];
    int[] kept = new int[files.size()];
    Map<Integer, BitSet> filesOfGroup = new HashMap<>();
    for (int record = 0; record < collection.size(); record++) {
      int file = files.indexOf(collection.fileOf(record));
      read[file]++;
      if (groups.isKept(record)) {
        kept[file]++;
      } else {
        BitSet holding = filesOfGroup.computeIfAbsent(groups.head(record), unused -> new BitSet());
        holding.set(file);
        holding.set(files.indexOf(collection.fileOf(groups.head(record))));
      }
    }
    int width = Math.max("Total".length(), files.stream().mapToInt(String::length).max().orElse(0));
    String row = "%-" + width + "s  %12s  %18s  %12s%n";
    out.printf("%n" + row, "File", "Records read", "Duplicates removed", "Records kept");
    for (int file = 0; file < files.size(); file++) {
      out.printf(row, files.get(file), read[file], read[file] - kept[file], kept[file]);
    }
    int allKept = IntStream.of(kept).sum();
    out.printf(row, "Total", collection.size(), collection.size() - allKept, allKept);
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
