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
import java.util.stream.Stream;

/**
 * Runs a tool by name. A tool is a public class with a main method in a package below this one, and
 * its name is the class's in lower case with hyphens.
 */
public final class Tools {
  private static final Path SOURCES = Path.of("src", "tools", "java");
  private static final int BAD_USAGE = 2;

  private Tools() {}

  public static void main(String[] args) throws Throwable {
    SortedMap<String, Method> tools = find();
    String name = args.length == 0 ? "help" : args[0];
    String usage =
        "Usage: mvn -q -Drun=\"TOOL ARGUMENTS\"\nTools: " + String.join(", ", tools.keySet());
    if (name.equals("help")) {
      System.out.println(usage);
    } else if (tools.containsKey(name)) {
      run(tools.get(name), Arrays.copyOfRange(args, 1, args.length));
    } else {
      refuse("There is no tool named " + name + ".\n" + usage);
    }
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

  private static SortedMap<String, Method> find() throws IOException, ClassNotFoundException {
    SortedMap<String, Method> tools = new TreeMap<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\b[A-Z]\\w*\\.java")).toList()) {
        String name = SOURCES.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type =
            Class.forName(name.replaceFirst("\\.java$", ""), false, Tools.class.getClassLoader());
        if (type != Tools.class && Modifier.isPublic(type.getModifiers())) {
          Stream.of(type.getMethods())
              .filter(method -> method.getName().equals("main"))
              .forEach(main -> tools.put(hyphenate(type.getSimpleName()), main));
        }
      }
    }
    return tools;
  }

  private static String hyphenate(String className) {
    return className.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
