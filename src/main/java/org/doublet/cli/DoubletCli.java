package org.doublet.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.doublet.cli.dedupe.DedupeCommand;

/** The main class of doublet-cli.jar. */
public final class DoubletCli {
  private static final String CALL =
      "java -jar doublet-cli.jar dedupe FILE... --out OUT --report REPORT.csv [OPTIONS]";
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private DoubletCli() {}

  public static void main(String[] args) {
    System.exit(
        TunedJvm.run(DoubletCli.class, args).orElseGet(() -> run(System.out, System.err, args)));
  }

  /** Returns the exit status. */
  private static int run(PrintStream out, PrintStream err, String... args) {
    String command = args.length == 0 ? "help" : args[0];
    if (command.equals("--version")) {
      out.println("Doublet " + DoubletCli.class.getPackage().getImplementationVersion());
      return 0;
    } else if (command.matches("help|-h") || Arrays.asList(args).contains("--help")) {
      out.println(DedupeCommand.usage(CALL));
      return 0;
    } else if (!command.equals("dedupe")) {
      err.println("There is no command named " + command + ".\n\n" + DedupeCommand.usage(CALL));
      return BAD_USAGE;
    }
    try {
      new DedupeCommand(CALL, out, Arrays.copyOfRange(args, 1, args.length)).run();
      return 0;
    } catch (IllegalArgumentException e) {
      err.println(e.getMessage());
      return BAD_USAGE;
    } catch (IOException | UncheckedIOException e) {
      err.println("A file could not be read or written: " + e.getMessage());
      return FAILED;
    } catch (OutOfMemoryError e) {
      err.println("Java ran out of memory. Give it more, as in: java -Xmx8g -jar doublet-cli.jar");
      return FAILED;
    }
  }
}
