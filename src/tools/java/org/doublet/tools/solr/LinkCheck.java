package org.doublet.tools.solr;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.doublet.tools.ToolArguments;

/**
 * Lists what in the plugin would not link on a release of Solr. It reads class files and runs none,
 * so it covers the code that no test reaches, and needs no newer Java than the build's.
 */
public final class LinkCheck {
  private static final String USAGE =
      """
      link-check SOLR... [options]
      SOLR is the folder of a distribution, or a version 9.x for Maven to resolve.
        --plugin PATH  a jar, or a folder of classes (default target/solr-doublet.jar)""";

  private final ClassPool target;
  private final ClassPool built;
  private final SortedSet<String> problems = new TreeSet<>();

  private LinkCheck(ClassPool target, ClassPool built) {
    this.target = target;
    this.built = built;
  }

  public static void main(String[] args) throws IOException {
    ToolArguments arguments = new ToolArguments(USAGE, args);
    if (arguments.operands().isEmpty()) {
      throw arguments.complaint("Name a release of Solr");
    }
    Path plugin = arguments.text("plugin").map(Path::of).orElse(SolrHome.PACKAGED_JAR);
    int found = 0;
    for (String solr : arguments.operands()) {
      Path folder = Path.of(solr);
      SortedSet<String> problems =
          problems(
              plugin,
              Files.isDirectory(folder) ? StockSolr.classPath(folder) : StockSolr.classPath(solr));
      System.out.println(solr + ": " + problems.size() + " problems");
      problems.forEach(problem -> System.out.println("  " + problem));
      found += problems.size();
    }
    if (found > 0) {
      throw new IllegalArgumentException("The plugin does not link");
    }
  }

  /** What links on the Solr that the plugin is built against, but not on one with these jars. */
  public static SortedSet<String> problems(Path plugin, List<Path> solr) throws IOException {
    try (ClassPool target = new ClassPool(with(plugin, solr));
        ClassPool built =
            new ClassPool(with(plugin, StockSolr.classPath(StockSolr.builtAgainst())))) {
      List<ClassOutline> classes = classesIn(plugin);
      LinkCheck there = new LinkCheck(target, built);
      LinkCheck here = new LinkCheck(built, built);
      classes.forEach(there::check);
      // Bundled libraries have optional parts that link nowhere, such as Opt4J's windows.
      classes.forEach(here::check);
      there.problems.removeAll(here.problems);
      return there.problems;
    }
  }

  private static List<Path> with(Path plugin, List<Path> solr) {
    return Stream.concat(Stream.of(plugin), solr.stream()).toList();
  }

  private static List<ClassOutline> classesIn(Path plugin) throws IOException {
    List<ClassOutline> classes = new ArrayList<>();
    try (FileSystem jar = Files.isDirectory(plugin) ? null : FileSystems.newFileSystem(plugin);
        Stream<Path> files = Files.walk(jar == null ? plugin : jar.getPath("/"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        classes.add(new ClassOutline(Files.readAllBytes(file), true));
      }
    }
    return classes;
  }

  private void check(ClassOutline type) {
    for (String used : type.usedTypes) {
      Optional<ClassOutline> found = target.find(used);
      if (found.isEmpty()) {
        report(type, "no class " + used);
      } else if (!Modifier.isPublic(found.get().access) && !samePackage(type.name, used)) {
        report(type, "cannot see " + used);
      }
    }
    type.uses.forEach(use -> check(type, use));
    checkInheritance(type);
  }

  private void check(ClassOutline type, ClassOutline.Use use) {
    List<ClassOutline> owners = target.lineage(use.owner());
    if (owners.isEmpty()) {
      return;
    }
    String what = use.owner() + "." + use.member();
    Optional<ClassOutline> declarer =
        owners.stream()
            .limit(use.member().startsWith("<init>") ? 1 : owners.size())
            .filter(owner -> owner.members.containsKey(use.member()))
            .findFirst();
    if (declarer.isEmpty()) {
      report(type, "no " + what);
      return;
    }
    int access = declarer.get().members.get(use.member());
    boolean visible =
        Modifier.isPublic(access)
            || samePackage(type.name, declarer.get().name)
            || (Modifier.isProtected(access) && target.lineage(type.name).contains(declarer.get()));
    if (!visible) {
      report(type, "cannot see " + what);
    }
    if (Modifier.isStatic(access) != use.isStatic()
        || (use.member().contains("(")
            && Modifier.isInterface(owners.get(0).access) != use.ofInterface())) {
      report(type, "another kind of " + what);
    }
  }

  private void checkInheritance(ClassOutline type) {
    List<ClassOutline> lineage = target.lineage(type.name);
    for (int i = 0; i < type.parents.size(); i++) {
      Optional<ClassOutline> parent = target.find(type.parents.get(i));
      if (parent.isPresent()
          && (Modifier.isFinal(parent.get().access)
              || Modifier.isInterface(parent.get().access) != (i > 0))) {
        report(type, "cannot inherit from " + parent.get().name);
      }
    }
    for (String method : type.members.keySet()) {
      List<Integer> overridden = inherited(lineage, method).toList();
      if (overridden.stream().anyMatch(Modifier::isFinal)) {
        report(type, "overrides the final " + method);
      }
      // An abstract method that has gone is no loss: one that replaces it is reported below.
      if (overridden.isEmpty()
          && !inherited(built.lineage(type.name), method).allMatch(Modifier::isAbstract)) {
        report(type, "is never called at " + method);
      }
    }
    if (!Modifier.isAbstract(type.access)) {
      lineage.stream()
          .flatMap(parent -> parent.members.keySet().stream())
          .filter(method -> declared(lineage, method).allMatch(Modifier::isAbstract))
          .forEach(method -> report(type, "does not implement " + method));
    }
  }

  /** The modifiers of the methods that a method of the first class overrides. */
  private static Stream<Integer> inherited(List<ClassOutline> lineage, String method) {
    return !method.contains("(") || method.startsWith("<")
        ? Stream.empty()
        : declared(lineage.subList(1, lineage.size()), method)
            .filter(access -> !Modifier.isPrivate(access) && !Modifier.isStatic(access));
  }

  private static Stream<Integer> declared(List<ClassOutline> types, String member) {
    return types.stream().flatMap(type -> Stream.ofNullable(type.members.get(member)));
  }

  private static boolean samePackage(String a, String b) {
    return a.substring(0, a.lastIndexOf('/') + 1).equals(b.substring(0, b.lastIndexOf('/') + 1));
  }

  private void report(ClassOutline type, String problem) {
    problems.add(type.name + ": " + problem);
  }
}
