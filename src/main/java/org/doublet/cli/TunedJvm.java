package org.doublet.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Runs the command in a second JVM, since a jar cannot name its JVM's flags. On few processors the
 * optimising compiler doubles the time of a run that is over before it has paid for itself.
 */
final class TunedJvm {
  private static final long LONG_RUN_BYTES = 100_000_000;
  private static final List<String> FLAGS =
      List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:MaxRAMPercentage=60");

  /** A small young generation stays in the processor's cache. */
  private static final List<String> SHORT_RUN =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn64m");

  private TunedJvm() {}

  /** The exit status; empty if this JVM is to do the work, as one with any -XX flag is. */
  static OptionalInt run(Class<?> main, String... args) {
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (args.length < 2
        || !given.stream().allMatch(flag -> flag.startsWith("-D") || flag.startsWith("-Xm"))) {
      return OptionalInt.empty();
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(FLAGS);
    long bytes = 0;
    for (String arg : args) {
      bytes += new File(arg).length();
    }
    command.addAll(bytes < LONG_RUN_BYTES ? SHORT_RUN : List.of("-XX:+UseParallelGC"));
    command.addAll(given);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(args));
    try {
      Process second = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
      return OptionalInt.of(second.onExit().join().exitValue());
    } catch (IOException cannotStart) {
      return OptionalInt.empty();
    }
  }
}
