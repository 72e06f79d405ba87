package org.doublet.cli.dedupe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** Runs the command on files in one folder. */
public final class DedupeRun {
  private final Path folder;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  public DedupeRun(Path folder) {
    this.folder = folder;
  }

  public static String sample(String name) throws IOException {
    return IOUtils.toString(DedupeRun.class.getResource(name), UTF_8);
  }

  public DedupeRun save(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** Returns the text of the file that --out names. An argument with a dot is a file. */
  public String run(String args) throws IOException {
    String[] resolved =
        Stream.of(args.split(" "))
            .map(arg -> arg.contains(".") ? folder.resolve(arg).toString() : arg)
            .toArray(String[]::new);
    printed.reset();
    new DedupeCommand("dedupe", new PrintStream(printed, true, UTF_8), resolved).run();
    return read(args.replaceFirst(".*--out (\\S+).*", "$1"));
  }

  public String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** What the last run printed, with single spaces. */
  public String printed() {
    return printed.toString(UTF_8).replaceAll("\\s+", " ");
  }
}
