package org.doublet.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The word lists in {@code words/LANGUAGE.properties}. A record seldom says what language a value
 * is in, so a list is the union of its entries in all languages. An underscore stands for a space.
 */
public final class WordLists {
  private static final List<Properties> LANGUAGES =
      Stream.of("en", "de", "fr", "es", "it", "pt", "nl", "la", "el", "ru", "ar", "he", "zh", "ja")
          .map(WordLists::load)
          .toList();

  private WordLists() {}

  /** The words of the named lists. */
  public static Set<String> of(String... names) {
    Set<String> words = new HashSet<>();
    for (String name : names) {
      List<String> lines =
          LANGUAGES.stream().map(file -> file.getProperty(name)).filter(Objects::nonNull).toList();
      if (lines.isEmpty()) {
        throw new IllegalStateException("no language has the word list " + name);
      }
      TextCleaner.words(String.join(" ", lines)).forEach(word -> words.add(word.replace('_', ' ')));
    }
    // Scoring asks these for every word, and Set.copyOf is slow to say no.
    return Collections.unmodifiableSet(words);
  }

  /** For the lists named {@code FAMILY.KEY}: each word with the key of its list. */
  public static Map<String, String> keyed(String family) {
    Map<String, String> keys = new HashMap<>();
    LANGUAGES.stream()
        .flatMap(file -> file.stringPropertyNames().stream())
        .filter(name -> name.startsWith(family + "."))
        .distinct()
        .sorted()
        .forEach(name -> of(name).forEach(w -> keys.put(w, name.substring(family.length() + 1))));
    return Collections.unmodifiableMap(keys);
  }

  /** Changes with any word of any list, so that what was judged by other lists is judged again. */
  public static long digest() {
    return TextHash.of(
        1, LANGUAGES.stream().map(lists -> new TreeMap<>(lists)).toList().toString());
  }

  private static Properties load(String language) {
    String path = "words/" + language + ".properties";
    Properties lists = new Properties();
    try (Reader in =
        new InputStreamReader(
            Objects.requireNonNull(WordLists.class.getResourceAsStream(path), path), UTF_8)) {
      lists.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }
}
