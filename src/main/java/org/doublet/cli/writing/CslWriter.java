package org.doublet.cli.writing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.ExtraField;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.RecordPart;
import org.doublet.cli.writing.PartJoiner.Taking;
import org.doublet.text.NameParser;
import org.doublet.text.PersonName;

/** Writes CSL-JSON 1.0.2. What CSL has no variable for goes into {@code note} or {@code custom}. */
final class CslWriter implements RecordWriter, PartJoiner.PartRules {
  private static final Set<String> ADDING_UP =
      Set.of(
          "note keyword annote URL ISBN ISSN categories custom call-number archive archive_location"
              .split(" ", -1));

  /** CSL's variable, and our field. */
  private static final List<String> PLAIN_FIELDS =
      List.of(
          ("title container-title=venue collection-title=series volume issue page=pages edition part"
                  + " publisher language DOI=doi ISBN=isbn ISSN=issn PMID=pmid"
                  + " original-title=original_title")
              .split(" ", -1));

  private final WritingNotes notes;

  CslWriter(WritingNotes notes) {
    this.notes = notes;
  }

  @Override
  public void write(Iterable<KeptRecord> records, Writer out) throws IOException {
    CitationKeys keys = new CitationKeys(records, FileRecord::givenId, notes);
    PartJoiner joiner = new PartJoiner(this, notes);
    String gap = "\n";
    out.write("[");
    for (KeptRecord kept : records) {
      List<RecordPart> item = joiner.join(kept);
      int id = PartJoiner.lastIndex(item, "id");
      if (id < 0 || !item.get(id).value().equals(keys.of(kept))) {
        JsonParts.put(item, JsonParts.part("id", TextNode.valueOf(keys.of(kept))));
      }
      List<String> aliases = keys.aliases(kept);
      if (!aliases.isEmpty()) {
        ObjectNode custom = JsonNodeFactory.instance.objectNode();
        aliases.forEach(custom.putArray("ids")::add);
        JsonParts.join(item, JsonParts.part("custom", custom), "");
      }
      out.write(gap + JsonParts.text(item));
      gap = ",\n";
    }
    out.write("\n]\n");
  }

  @Override
  public List<RecordPart> original(FileRecord record) {
    return record.form() == OriginalForm.CSL
        ? JsonParts.of(JsonParts.parse(record.parts().get(0).text()))
        : List.of();
  }

  @Override
  public List<RecordPart> render(CitedRecord record) {
    ObjectNode item = JsonNodeFactory.instance.objectNode();
    item.put("id", record.text("id")).put("type", record.kind().cslType());
    for (String names : PLAIN_FIELDS) {
      String ours = names.substring(names.indexOf('=') + 1);
      put(item, StringUtils.substringBefore(names, "="), String.join(", ", record.values(ours)));
    }
    names(item, "author", record.people("authors"));
    names(item, "editor", record.people("editors"));
    date(item, "issued", record.date(), record.year());
    put(item, "abstract", record.summary());
    put(item, "genre", record.genre());
    List<String> remarks = new ArrayList<>(record.identifierNotes());
    remarks.removeIf(note -> note.matches("(?:PMID|Part|OCLC).*"));
    if (!record.text("oclc").isEmpty()) {
      remarks.add("OCLC: " + String.join(", ", record.values("oclc")));
    }
    for (ExtraField extra : ExtraField.values()) {
      String name = extra.nameIn(OriginalForm.CSL);
      List<String> values = record.extra(extra);
      if (values.isEmpty() || name.matches("|abstract|genre|note")) {
        continue;
      }
      switch (extra) {
        case TRANSLATOR, CONTRIBUTOR -> names(item, name, values);
        case ACCESSED -> date(item, name, PartialDate.parts(values.get(0)), values.get(0));
        case URL -> {
          put(item, name, values.get(0));
          remarks.addAll(CitedRecord.labelled("Link", values.subList(1, values.size())));
        }
        default -> {
          boolean commas =
              extra == ExtraField.KEYWORDS && !String.join("", values).matches(".*[,;].*");
          put(item, name, String.join(commas ? ", " : "; ", values));
        }
      }
    }
    remarks.addAll(
        record.date().size() > 1
            ? record.notes(OriginalForm.CSL, ExtraField.DATE, ExtraField.MONTH)
            : record.notes(OriginalForm.CSL));
    put(item, "note", String.join("\n", remarks));
    ObjectNode custom = item.objectNode();
    put(custom, "affiliation", record.text("affiliation"));
    record.unplaced(notes).forEach(custom::put);
    if (!custom.isEmpty()) {
      item.set("custom", custom);
    }
    return JsonParts.of(item);
  }

  private static void put(ObjectNode item, String name, String value) {
    if (!value.isEmpty()) {
      item.put(name, value);
    }
  }

  private static void date(ObjectNode item, String name, List<Integer> parts, String typed) {
    if (!parts.isEmpty()) {
      ArrayNode date = item.putObject(name).putArray("date-parts").addArray();
      parts.forEach(date::add);
    } else if (!typed.isEmpty()) {
      item.putObject(name).put("raw", typed);
    }
  }

  private static void names(ObjectNode item, String role, List<String> names) {
    for (String typed : names) {
      ObjectNode name = item.withArrayProperty(role).addObject();
      String[] pieces = typed.split(",\\s*", -1);
      List<PersonName> parsed = pieces.length == 1 ? NameParser.parse(List.of(typed)) : List.of();
      if (pieces.length > 1 && pieces.length <= 3 && !typed.endsWith(",")) {
        // BibTeX puts "Jr." before the given name, and RIS after it.
        int given = pieces.length == 3 && pieces[1].matches("[JS]r\\.?|I+|IV") ? 2 : 1;
        name.put("family", pieces[0]).put("given", pieces[given]);
        put(name, "suffix", pieces.length == 3 ? pieces[3 - given] : "");
      } else if (parsed.size() == 1
          && !parsed.get(0).given().isEmpty()
          && typed.contains(parsed.get(0).family())) {
        String family = parsed.get(0).family();
        name.put("family", family)
            .put(
                "given",
                StringUtils.normalizeSpace(
                    typed.replaceFirst("\\b" + Pattern.quote(family) + "(?!\\p{L})", "")));
      } else {
        name.put("literal", StringUtils.stripEnd(typed, ","));
      }
    }
  }

  @Override
  public Taking taking(RecordPart part) {
    if (part.name().matches("id|type|citation-key")) {
      return Taking.NEVER;
    }
    return ADDING_UP.contains(part.name()) ? Taking.ALWAYS : Taking.IF_MISSING;
  }

  @Override
  public void add(List<RecordPart> item, RecordPart part) {
    JsonParts.put(item, part);
  }

  @Override
  public boolean join(List<RecordPart> item, RecordPart part) {
    int known = PartJoiner.lastIndex(item, part.name());
    if (part.name().equals("URL") && known >= 0 && !item.get(known).value().equals(part.value())) {
      return join(item, JsonParts.part("note", TextNode.valueOf("Link: " + part.value())));
    }
    return JsonParts.join(
        item,
        part,
        part.name().matches("note|annote")
            ? "\n"
            : part.name().matches("keyword|IS[BS]N") ? ", " : "; ");
  }
}
