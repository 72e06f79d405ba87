package org.doublet.tools.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;

/** Prints the figures of /dedup/check for the fields that any record fills. */
final class FieldTable {
  private static final String ROW = "  %-16s%8s%10s%14s%n";

  private FieldTable() {}

  static void print(JsonNode check, PrintStream out) {
    out.printf("%n" + ROW, "Field", "filled", "readable", "copies agree");
    for (JsonNode field : check.path("fields")) {
      if (field.path("filled").asDouble() > 0) {
        out.printf(
            ROW,
            field.path("field").asText(),
            percent(field.path("filled")),
            percent(field.path("readable")),
            percent(field.path("agreement")));
      }
    }
  }

  private static String percent(JsonNode share) {
    return share.isNumber() ? Math.round(share.asDouble() * 100) + "%" : "-";
  }
}
