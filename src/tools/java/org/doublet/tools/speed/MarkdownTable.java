package org.doublet.tools.speed;

import java.io.PrintStream;
import java.util.Locale;

/** Prints figures as a Markdown table, each row as soon as it is measured. */
final class MarkdownTable {
  private static final String ROW = "| %-56s | %12s | %12s | %6s |%n";

  private final PrintStream out;

  MarkdownTable(PrintStream out) {
    this.out = out;
  }

  void begin(String title) {
    out.printf("%n" + ROW, title, "Doublet", "Against", "Ratio");
    out.printf(ROW.replace(" ", ""), "-".repeat(58), "-".repeat(14), "-".repeat(14), "-".repeat(8));
  }

  void row(String what, String unit, double ours) {
    out.printf(ROW, what, amount(ours, unit), "", "");
  }

  void row(String what, String unit, double ours, double theirs) {
    String ratio = String.format(Locale.ROOT, "%.2f", ours / theirs);
    out.printf(ROW, what, amount(ours, unit), amount(theirs, unit), ratio);
  }

  private static String amount(double value, String unit) {
    boolean fine = Math.abs(value) < 100 && !unit.isEmpty();
    return String.format(Locale.ROOT, fine ? "%.1f %s" : "%,.0f %s", value, unit).strip();
  }
}
