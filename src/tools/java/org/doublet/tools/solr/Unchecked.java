package org.doublet.tools.solr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;

/** Spares tests and tools the checked exceptions that they could only pass on. */
final class Unchecked {
  /** A step that may throw anything, as Solr's test servers do. */
  interface Step {
    void run() throws Exception;
  }

  private Unchecked() {}

  static void run(Step step) {
    get(
        () -> {
          step.run();
          return step;
        });
  }

  static <T> T get(Callable<T> step) {
    try {
      return step.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new IllegalStateException(e);
    }
  }
}
