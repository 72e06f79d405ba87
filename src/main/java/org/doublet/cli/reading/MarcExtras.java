package org.doublet.cli.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** What a MARC record says beyond the fields that are compared. */
public final class MarcExtras {
  /** The tags whose chief values are in the named fields, or that only describe the record. */
  private static final Pattern PLACED =
      Pattern.compile(
          "LDR|00.|010|02[02]|041|1[013][01]|24[05]|250|26[04]|300|4[49]0|7[01][01]|773");

  private static final Pattern PLACED_IN_UNIMARC =
      Pattern.compile("LDR|00.|01[01]|10[01]|20[05]|21[045]|225|7[01].");
  private static final Pattern TRANSLATING =
      Pattern.compile("(?i)^(?:trl|transl|tr\\b|übers|trad)");

  private final Map<ExtraField, List<String>> extras = new EnumMap<>(ExtraField.class);
  private final Map<String, List<String>> unplaced = new LinkedHashMap<>();

  private MarcExtras() {}

  public static FurtherValues of(List<RecordPart> record) {
    MarcExtras found = new MarcExtras();
    boolean unimarc = MarcParts.isUnimarc(record);
    for (RecordPart field : record) {
      boolean taken = unimarc ? found.readUnimarc(field) : found.read(field);
      if (!taken && !(unimarc ? PLACED_IN_UNIMARC : PLACED).matcher(field.name()).matches()) {
        found
            .unplaced
            .computeIfAbsent("MARC " + field.name(), unused -> new ArrayList<>())
            .add(MarcParts.isControl(field) ? field.value() : text(field, "[a-z]", " "));
      }
    }
    return new FurtherValues(found.extras, found.unplaced, false);
  }

  private boolean read(RecordPart field) {
    String tag = field.name();
    return switch (tag) {
      case "035" -> add(ExtraField.ACCESSION, field, "a");
      case "050", "082", "090", "092", "099" -> add(ExtraField.CALL_NUMBER, field, "[ab]");
      case "027", "086", "088" -> add(ExtraField.NUMBER, field, "a");
      case "242", "246" -> add(ExtraField.PARALLEL_TITLE, field, "[abnp]");
      case "260", "264" -> add(ExtraField.PLACE, field, "a");
      case "520" -> add(ExtraField.SUMMARY, field, "[ab]");
      case "700" -> readPerson(field);
      case "852", "876", "945", "949", "952" -> add(ExtraField.HOLDINGS, field, "[a-z]");
      case "856" -> add(ExtraField.URL, field, "u");
      case "880" -> readParallel(field);
      default ->
          (tag.startsWith("5") && add(ExtraField.NOTES, field, "[a-z]"))
              || (tag.startsWith("6") && add(ExtraField.KEYWORDS, field, "[a-df-z]"));
    };
  }

  private boolean readUnimarc(RecordPart field) {
    String tag = field.name();
    return switch (tag) {
      case "210", "214" -> add(ExtraField.PLACE, field, "a");
      case "330" -> add(ExtraField.SUMMARY, field, "a");
      case "856" -> add(ExtraField.URL, field, "u");
      case "852", "995" -> add(ExtraField.HOLDINGS, field, "[a-z]");
      default ->
          (tag.startsWith("3") && add(ExtraField.NOTES, field, "[a-z]"))
              || (tag.matches("6[01].") && add(ExtraField.KEYWORDS, field, "[a-z]"));
    };
  }

  private boolean readPerson(RecordPart field) {
    String role = text(field, "[e4]", " ");
    if (TRANSLATING.matcher(role).find()) {
      return add(ExtraField.TRANSLATOR, field, "a");
    }
    return !role.matches("(?i)|.*\\b(?:aut|cre|cmp|compos|ed|joint|verf|her|hrsg).*")
        && add(ExtraField.CONTRIBUTOR, field, "a");
  }

  private boolean readParallel(RecordPart field) {
    String link = text(field, "6", "");
    if (link.startsWith("245")) {
      return add(ExtraField.PARALLEL_TITLE, field, "[abnp]");
    }
    return link.matches("[17]00.*")
        ? add(ExtraField.PARALLEL_NAME, field, "a")
        : add(ExtraField.NOTES, field, "[a-z]");
  }

  private boolean add(ExtraField extra, RecordPart field, String codes) {
    String text = text(field, codes, extra == ExtraField.KEYWORDS ? " -- " : " ");
    if (!text.isEmpty()) {
      extras.computeIfAbsent(extra, unused -> new ArrayList<>()).add(text);
    }
    return !text.isEmpty();
  }

  private static String text(RecordPart field, String codes, String gap) {
    String text =
        MarcParts.subfields(field).stream()
            .filter(subfield -> subfield.substring(0, 1).matches(codes))
            .map(subfield -> MarcParts.withoutReferences(subfield.substring(1).strip()))
            .collect(Collectors.joining(gap));
    return codes.equals("u") ? text : StringUtils.stripEnd(text, " /:;,=");
  }
}
