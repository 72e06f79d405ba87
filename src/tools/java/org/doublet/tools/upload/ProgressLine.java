package org.doublet.tools.upload;

import java.io.PrintStream;
import java.time.Duration;

/** Counts the records of a step that takes a while: in place on a terminal, else line by line. */
public final class ProgressLine implements AutoCloseable {
  private final boolean terminal = System.console() != null;
  private final long pause = Duration.ofSeconds(terminal ? 1 : 5).toNanos();
  private final PrintStream out;
  private final String step;
  private long due = System.nanoTime() + Duration.ofSeconds(1).toNanos();
  private long count;
  private int shown;

  public ProgressLine(PrintStream out, String step) {
    this.out = out;
    this.step = step;
  }

  public void add(int records) {
    count += records;
    if (System.nanoTime() - due >= 0) {
      due = System.nanoTime() + pause;
      String line = "%s: %d records so far".formatted(step, count);
      shown = line.length();
      out.print(line + (terminal ? "\r" : System.lineSeparator()));
      out.flush();
    }
  }

  @Override
  public void close() {
    if (terminal && shown > 0) {
      out.print(" ".repeat(shown) + "\r");
    }
  }
}
