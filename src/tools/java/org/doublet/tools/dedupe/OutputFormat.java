package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.doublet.crowd.file.SafeCsvWriter;
import org.doublet.tools.reading.DocumentFields;
import org.doublet.tools.solr.Json;
import org.doublet.tools.upload.Upload;

/** The formats of the result, which its extension chooses. */
enum OutputFormat {
  JSON_LINES,
  CSV,
  RIS,
  BIBTEX;

  static OutputFormat of(String file) {
    return switch (FilenameUtils.getExtension(file).toLowerCase(Locale.ROOT)) {
      case "jsonl", "ndjson" -> JSON_LINES;
      case "csv" -> CSV;
      case "ris" -> RIS;
      case "bib", "bibtex" -> BIBTEX;
      default ->
          throw new IllegalArgumentException(
              "--out must end in .jsonl, .csv, .ris or .bib, and " + file + " does not");
    };
  }

  RecordWriter writer(Writer out, Upload upload) throws IOException {
    return switch (this) {
      case JSON_LINES -> document -> out.write(Json.write(withoutSolrsOwn(document)) + "\n");
      case CSV -> csvWriter(out, columns(upload));
      case RIS -> new RisWriter(out);
      case BIBTEX -> new BibtexWriter(out);
    };
  }

  /** A field's values in one line. */
  static String text(JsonNode document, String field) {
    return String.join("; ", Json.texts(document.path(field)));
  }

  private static JsonNode withoutSolrsOwn(JsonNode document) {
    document
        .properties()
        .removeIf(field -> field.getKey().startsWith("_") || field.getKey().startsWith("dedup_"));
    return document;
  }

  private static RecordWriter csvWriter(Writer out, List<String> columns) throws IOException {
    out.write(SafeCsvWriter.row(columns));
    return document ->
        out.write(SafeCsvWriter.row(columns.stream().map(field -> text(document, field)).toList()));
  }

  /** The fields that any record fills. A whole MARC record is of no use in a cell. */
  private static List<String> columns(Upload upload) {
    Set<String> filled = new LinkedHashSet<>();
    upload.forEach((record, document) -> document.fieldNames().forEachRemaining(filled::add));
    filled.remove("marc");
    return Stream.concat(DocumentFields.NAMED.stream().filter(filled::contains), filled.stream())
        .distinct()
        .toList();
  }
}
