package org.doublet.cli.collection;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.doublet.score.Model;

/** What the commands that take a user's files have in common. */
public record InputOptions(
    List<Path> files, Optional<Charset> encoding, Optional<String> model, Optional<Path> home) {
  /** The lines of a usage text that declare these options. */
  public static final String USAGE =
      """
        --home DIR       keep the index and all feedback in this folder, for later runs (with mvn only)
        --model NAME     general (default), articles, citations or books
        --encoding NAME  the code page of files that are not Unicode, such as windows-1252
      A FILE holds MARC, RIS, BibTeX, PubMed, Web of Science, EndNote, RefWorks, Ovid, MODS,
      Dublin Core, JSON, CSV or .xlsx, plain, gzipped or zipped: see docs/files.md.""";

  public static InputOptions of(CommandArguments arguments) {
    arguments.text("model").ifPresent(Model::shipped);
    return new InputOptions(
        TypedPaths.files(arguments.operands()),
        arguments.text("encoding").map(name -> charset(name, arguments)),
        arguments.text("model"),
        arguments.text("home").map(TypedPaths::path));
  }

  private static Charset charset(String name, CommandArguments arguments) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw arguments.complaint("There is no encoding named " + name);
    }
  }
}
