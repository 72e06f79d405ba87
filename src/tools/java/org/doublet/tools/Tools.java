package org.doublet.tools;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs a tool by name. A tool is a public class with a main method in a package below this one. Its
 * name is the class's in lower case with hyphens, and its line in the help is the first sentence of
 * the class's comment.
 */
public final class Tools {
  private static final Path SOURCES = Path.of("src", "tools", "java");
  private static final int BAD_USAGE = 2;
  private static final Pattern CLASS_COMMENT = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/");

  record Tool(Method main, String summary) {}

  private Tools() {}

  public static void main(String[] args) throws Throwable {
    SortedMap<String, Tool> tools = find();
    String name = args.length == 0 ? "help" : args[0];
    if (name.equals("help")) {
      System.out.println(usage(tools));
    } else if (tools.containsKey(name)) {
      run(tools.get(name).main(), Arrays.copyOfRange(args, 1, args.length));
    } else {
      refuse("There is no tool named " + name + ".\n" + usage(tools));
    }
  }

  static String usage(SortedMap<String, Tool> tools) {
    int width = tools.keySet().stream().mapToInt(String::length).max().orElse(1);
    StringBuilder usage = new StringBuilder("Usage: mvn -q -Drun=\"TOOL ARGUMENTS\"\n");
    String line = "\n  %-" + width + "s  %s";
    tools.forEach((name, tool) -> usage.append(line.formatted(name, tool.summary())));
    return usage.toString();
  }

  private static void run(Method main, String[] args) throws Throwable {
    try {
      main.invoke(null, (Object) args);
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof IllegalArgumentException badInput)) {
        throw e.getCause();
      }
      refuse(badInput.getMessage());
    }
  }

  /** Exits at once, or Maven would bury the message under its own. */
  private static void refuse(String message) {
    System.err.println(message);
    System.exit(BAD_USAGE);
  }

  static SortedMap<String, Tool> find() throws IOException, ClassNotFoundException {
    SortedMap<String, Tool> tools = new TreeMap<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\b[A-Z]\\w*\\.java")).toList()) {
        String name = SOURCES.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type =
            Class.forName(name.replaceFirst("\\.java$", ""), false, Tools.class.getClassLoader());
        if (type != Tools.class && Modifier.isPublic(type.getModifiers())) {
          String summary = summary(Files.readString(file));
          Stream.of(type.getMethods())
              .filter(method -> method.getName().equals("main"))
              .forEach(main -> tools.put(hyphenate(type.getSimpleName()), new Tool(main, summary)));
        }
      }
    }
    return tools;
  }

  /** The first sentence of a source file's class comment, as plain text. */
  static String summary(String source) {
    Matcher comment = CLASS_COMMENT.matcher(source);
    return (comment.find() ? comment.group(1) : "")
        .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
        .replaceAll("\\{@\\w+ ([^}]*)}", "$1")
        .replaceFirst("(?<=\\.) .*", "")
        .strip();
  }

  private static String hyphenate(String className) {
    return className.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
