package org.doublet.tools.speed;

import java.io.PrintStream;
import java.util.Locale;

/** Prints figures as a Markdown table, each row as soon as it is measured. */
final class MarkdownTable {
  private static final String ROW = "| %-50s | %12s | %12s | %6s | %-20s | %-3s |%n";

  private final PrintStream out;

  MarkdownTable(PrintStream out) {
    this.out = out;
  }

  void begin(String title) {
    out.printf("%n" + ROW, title, "Doublet", "Against", "Ratio", "Target", "Met");
    out.printf(
        ROW.replace(" ", ""),
        "-".repeat(52),
        "-".repeat(14),
        "-".repeat(14),
        "-".repeat(8),
        "-".repeat(22),
        "-".repeat(5));
  }

  /** A figure that has no target. */
  void note(String what, String unit, double ours, double theirs) {
    compare(what, unit, ours, theirs, "", "");
  }

  void note(String what, String unit, double ours) {
    out.printf(ROW, what, amount(ours, unit), "", "", "", "");
  }

  void atMost(String what, String unit, double ours, int limit) {
    out.printf(
        ROW, what, amount(ours, unit), "", "", "at most " + limit + " " + unit, met(ours <= limit));
  }

  void ratioAtMost(String what, String unit, double ours, double theirs, double limit) {
    compare(what, unit, ours, theirs, "ratio at most " + limit, met(ours <= limit * theirs));
  }

  void ratioAtLeast(String what, String unit, double ours, double theirs, double limit) {
    compare(what, unit, ours, theirs, "ratio at least " + limit, met(ours >= limit * theirs));
  }

  void excessAtMost(String what, String unit, double ours, double theirs, int limit) {
    String target = "at most " + limit + " " + unit + " more";
    compare(what, unit, ours, theirs, target, met(ours - theirs <= limit));
  }

  private void compare(
      String what, String unit, double ours, double theirs, String target, String met) {
    String ratio = String.format(Locale.ROOT, "%.2f", ours / theirs);
    out.printf(ROW, what, amount(ours, unit), amount(theirs, unit), ratio, target, met);
  }

  private static String amount(double value, String unit) {
    boolean fine = Math.abs(value) < 100 && !unit.isEmpty();
    return String.format(Locale.ROOT, fine ? "%.1f %s" : "%,.0f %s", value, unit).strip();
  }

  private static String met(boolean met) {
    return met ? "yes" : "NO";
  }
}
