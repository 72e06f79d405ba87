package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.NumberParser;
import org.doublet.tools.reading.PublicationKind;
import org.doublet.tools.reading.ValueTidier;
import org.doublet.tools.solr.Json;

/** A document's values in the forms that reference managers expect, each on one line. */
record CitedRecord(JsonNode document) {
  String text(String field) {
    return StringUtils.normalizeSpace(OutputFormat.text(document, field));
  }

  List<String> values(String field) {
    return Json.texts(document.path(field)).stream().map(StringUtils::normalizeSpace).toList();
  }

  List<String> people(String field) {
    return values(field).stream().flatMap(value -> ValueTidier.people(value).stream()).toList();
  }

  /** The items of a field that was joined from several values. */
  List<String> items(String field) {
    return List.of(text(field).split("; "));
  }

  String year() {
    int year = NumberParser.year(text("year"));
    return year > 0 ? Integer.toString(year) : text("year");
  }

  /** The first and last page of a plain range; anything else as one value. */
  List<String> pages() {
    String pages = text("pages");
    return pages.matches("\\w+ ?[-‐–]+ ?\\w+")
        ? List.of(pages.split(" ?[-‐–]+ ?"))
        : List.of(pages);
  }

  /** A whole book or thesis has no place for a venue, so one that has a venue is something else. */
  PublicationKind kind() {
    PublicationKind kind = PublicationKind.of(text("type")).orElse(PublicationKind.GENERIC);
    if (text("venue").isEmpty()) {
      return kind == PublicationKind.GENERIC && document.has("isbn") ? PublicationKind.BOOK : kind;
    }
    return switch (kind) {
      case GENERIC -> PublicationKind.ARTICLE;
      case BOOK, REPORT, THESIS ->
          document.has("issue") ? PublicationKind.ARTICLE : PublicationKind.GENERIC;
      default -> kind;
    };
  }
}
