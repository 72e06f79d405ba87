package org.doublet.marc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.NumberParser;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.Record;

/**
 * The coded values of a record's leader and control fields. Positions that are cut off are blank.
 */
final class FixedFields {
  private final Record record;
  private final char recordType;
  private final char level;
  private final String general;

  FixedFields(Record record) {
    this.record = record;
    String leader = record.getLeader() == null ? "" : record.getLeader().marshal();
    recordType = at(leader, 6);
    level = at(leader, 7);
    general = control("008");
  }

  /** Whether the record describes an article or a chapter. */
  boolean isComponent() {
    return level == 'a' || level == 'b';
  }

  /**
   * The coded year, unless it is only the start of a guess.
   *
   * @param vague whether the imprint gives a date without a year: "[189-]" is coded as 1890
   */
  String year(boolean vague) {
    String date = StringUtils.substring(general, 7, 11);
    boolean guessed = (vague || at(general, 6) == 'q') && date.endsWith("0");
    return NumberParser.year(date) > 0 && !guessed ? date : "";
  }

  String language() {
    String code = StringUtils.substring(general, 35, 38);
    return code.length() == 3 && StringUtils.isAlpha(code) ? code : "";
  }

  /** The control number, if it is OCLC's. */
  String oclcNumber() {
    String number = control("001").strip();
    boolean prefixed = number.startsWith("ocm") || number.startsWith("ocn");
    return prefixed || (!number.isEmpty() && control("003").strip().equalsIgnoreCase("OCoLC"))
        ? "(OCoLC)" + number
        : "";
  }

  /** The kind of material, its form and its carrier, in words; "" where one is not coded. */
  List<String> types() {
    List<String> types = new ArrayList<>(List.of(material(), form()));
    if ("gij".indexOf(recordType) >= 0) {
      types.add(carrier(control("007")));
    }
    return types;
  }

  private String material() {
    return switch (recordType) {
      case 'a', 't' -> isComponent() ? "Article" : level == 's' || level == 'i' ? "Serial" : "Book";
      case 'c', 'd' -> "Musical score";
      case 'e', 'f' -> "Map";
      case 'g' -> "Video";
      case 'i', 'j' -> "Sound recording";
      case 'k' -> "Picture";
      case 'm' -> "Computer file";
      default -> "";
    };
  }

  private String form() {
    return switch (at(general, "efgkor".indexOf(recordType) >= 0 ? 29 : 23)) {
      case 'a', 'b', 'c' -> "Microform";
      case 'd' -> "Large print";
      case 'f' -> "Braille";
      case 'o', 's' -> "Online";
      default -> "";
    };
  }

  private static String carrier(String physical) {
    if (physical.startsWith("v")) {
      return switch (at(physical, 4)) {
        case 'b' -> "VHS";
        case 's' -> "Blu-ray";
        case 'v' -> "DVD";
        default -> "";
      };
    }
    if (physical.startsWith("sd")) {
      char speed = at(physical, 3);
      return speed == 'f' ? "CD" : speed >= 'a' && speed <= 'e' ? "Vinyl" : "";
    }
    return physical.startsWith("ss") ? "Audiocassette" : "";
  }

  private String control(String tag) {
    for (ControlField field : record.getControlFields()) {
      if (tag.equals(field.getTag()) && field.getData() != null) {
        return field.getData();
      }
    }
    return "";
  }

  private static char at(String coded, int position) {
    return position < coded.length() ? coded.charAt(position) : ' ';
  }
}
