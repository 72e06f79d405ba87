package org.doublet.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The snippets of docs/install.md, so that tests run what an admin would paste. */
final class InstallGuide {
  private InstallGuide() {}

  /** A file of docs/recipes. */
  static String recipe(String name) throws IOException {
    return Files.readString(Path.of("docs", "recipes", name + ".xml"));
  }

  /** The code blocks below a heading. */
  static List<String> blocks(String heading) throws IOException {
    String guide = Files.readString(Path.of("docs", "install.md"));
    String section = guide.substring(guide.indexOf("# " + heading)).split("\n#", 2)[0];
    return Pattern.compile("(?s)```\\w+\n(.*?)```")
        .matcher(section)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
