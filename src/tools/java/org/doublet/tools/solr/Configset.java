package org.doublet.tools.solr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The text files of a Solr configset, as an immutable value to derive variants from. */
public final class Configset {
  private static final String SOLRCONFIG = "solrconfig.xml";
  private static final String SCHEMA = "schema.xml";

  private final Map<String, String> files;

  private Configset(Map<String, String> files) {
    this.files = Map.copyOf(files);
  }

  /** The project's solr-config folder. */
  public static Configset standard() {
    return read(Path.of("solr-config"));
  }

  public static Configset of(String solrconfig, String schema) {
    return new Configset(Map.of(SOLRCONFIG, solrconfig, SCHEMA, schema));
  }

  public static Configset read(Path folder) {
    Map<String, String> files = new HashMap<>();
    Unchecked.run(
        () -> {
          try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
              files.put(folder.relativize(file).toString(), Files.readString(file));
            }
          }
        });
    return new Configset(files);
  }

  public Configset withFile(String name, String text) {
    Map<String, String> changed = new HashMap<>(files);
    changed.put(name, text);
    return new Configset(changed);
  }

  /** Applies an edit, which must change something: a stale one would test the wrong config. */
  public Configset editSolrconfig(UnaryOperator<String> edit) {
    return edit(SOLRCONFIG, edit);
  }

  public Configset editSchema(UnaryOperator<String> edit) {
    return edit(SCHEMA, edit);
  }

  /** Adds elements at the end of solrconfig.xml. */
  public Configset addToSolrconfig(String xml) {
    return editSolrconfig(text -> text.replace("</config>", xml + "\n</config>"));
  }

  /** Adds fields or field types at the end of the schema. */
  public Configset addToSchema(String xml) {
    return editSchema(text -> text.replace("</schema>", xml + "\n</schema>"));
  }

  /** Replaces all that the dedup search component holds: the profile and the other settings. */
  public Configset withDedupSettings(String xml) {
    String component = "(?s)(<searchComponent name=\"dedup\"[^>]*?)(/>|>.*?</searchComponent>)";
    String replacement = "$1>" + Matcher.quoteReplacement(xml) + "</searchComponent>";
    return editSolrconfig(text -> text.replaceFirst(component, replacement));
  }

  /** Writes the files into a folder, over any of the same names. */
  public void writeTo(Path folder) {
    files.forEach((name, text) -> SolrHome.write(folder.resolve(name), text));
  }

  private Configset edit(String name, UnaryOperator<String> edit) {
    String edited = edit.apply(files.get(name));
    if (edited.equals(files.get(name))) {
      throw new IllegalArgumentException("The edit changes nothing in " + name);
    }
    return withFile(name, edited);
  }
}
