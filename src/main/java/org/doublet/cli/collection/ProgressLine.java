package org.doublet.cli.collection;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Says how work that takes a while is getting on: in place on a terminal, else line by line. */
public final class ProgressLine implements AutoCloseable {
  private static final long SECOND = 1000;

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private final boolean terminal = System.console() != null;

  private final Timer timer = new Timer("doublet-progress", true);
  private final AtomicLong count = new AtomicLong();
  private final PrintStream out;
  private volatile Supplier<String> state;
  private int shown;
  private boolean closed;

  /** Starts with a step that counts records. */
  public ProgressLine(PrintStream out, String step) {
    this.out = out;
    state = () -> step + ": " + count.get() + " records so far";
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            print();
          }
        },
        SECOND,
        terminal ? SECOND / 2 : 3 * SECOND);
  }

  public void add(int records) {
    count.addAndGet(records);
  }

  /** Goes on to a step that knows what share of it is done. */
  public void begin(String step, DoubleSupplier done) {
    state = () -> step + ": " + (int) (100 * done.getAsDouble()) + "%";
  }

  private synchronized void print() {
    if (!closed) {
      String line = state.get();
      out.print(
          line
              + (terminal
                  ? " ".repeat(Math.max(0, shown - line.length())) + "\r"
                  : System.lineSeparator()));
      out.flush();
      shown = Math.max(shown, line.length());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (terminal && shown > 0) {
      out.print(" ".repeat(shown) + "\r");
    }
  }
}
