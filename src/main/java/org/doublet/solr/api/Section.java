package org.doublet.solr.api;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One {@code <lst>} of plain settings. A wrong one is an IllegalArgumentException naming it. */
public final class Section {
  private final String name;
  private final Map<String, Object> values;

  public Section(String name, Map<String, Object> values, Set<String> known) {
    this.name = name;
    this.values = values;
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw wrong(key, "is not a setting; use one of " + new TreeSet<>(known));
      }
    }
  }

  public String text(String key, String fallback) {
    return values.getOrDefault(key, fallback).toString().strip();
  }

  public boolean flag(String key, boolean fallback) {
    return Boolean.parseBoolean(matching(key, fallback, "true|false", "true or false"));
  }

  public int positive(String key, int fallback) {
    return Integer.parseInt(matching(key, fallback, "[1-9]\\d{0,8}", "a whole number above 0"));
  }

  private String matching(String key, Object fallback, String pattern, String wanted) {
    String text = text(key, fallback.toString());
    if (!text.matches(pattern)) {
      throw wrong(key, "is '" + text + "'; use " + wanted);
    }
    return text;
  }

  private IllegalArgumentException wrong(String key, String problem) {
    return new IllegalArgumentException(name + "." + key + " " + problem);
  }
}
