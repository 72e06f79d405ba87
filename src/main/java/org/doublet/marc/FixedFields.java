package org.doublet.marc;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.EarlySpelling;
import org.doublet.text.NumberParser;

/**
 * The coded values of a record's leader and control fields. Positions that are cut off are blank.
 */
final class FixedFields {
  private static final Set<String> NO_LANGUAGE = Set.of("zxx", "und", "mul");

  private final MarcRecord record;
  private final char recordType;
  private final char level;
  private final String general;

  FixedFields(MarcRecord record) {
    this.record = record;
    recordType = at(record.leader(), 6);
    level = at(record.leader(), 7);
    general = record.control("008");
  }

  boolean isText() {
    return recordType == 'a' || recordType == 't';
  }

  /**
   * Whether there is only one such item: a manuscript, an archival unit, an unpublished picture.
   */
  boolean isUnique() {
    boolean unpublished =
        "kr".indexOf(recordType) >= 0
            && Stream.of("260", "264")
                .flatMap(tag -> record.fields(tag).stream())
                .noneMatch(field -> field.has('b'));
    return record.fields("502").isEmpty()
        && ("dfpt".indexOf(recordType) >= 0
            || level == 'c'
            || level == 'd'
            || at(record.leader(), 8) == 'a'
            || unpublished);
  }

  /** The letters that {@code qualifiers.txt} has for such an item of that year. */
  String material(int year) {
    String kind = StringUtils.replaceChars("" + recordType, "atdfiorp", "bbcejkkb");
    return kind
        + (isSerial() ? "s" : "")
        + (isUnique() ? "t" : "")
        + (EarlySpelling.mayBeIn(year) ? "h" : "");
  }

  private boolean isSerial() {
    return level == 's' || level == 'i';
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
    return code.length() == 3 && StringUtils.isAlpha(code) && !NO_LANGUAGE.contains(code)
        ? code
        : "";
  }

  /** The control number, if it is OCLC's. */
  String oclcNumber() {
    String number = record.control("001").strip();
    boolean prefixed =
        number.startsWith("ocm")
            || number.startsWith("ocn")
            || (number.startsWith("on") && StringUtils.isNumeric(number.substring(2)));
    return prefixed
            || (!number.isEmpty() && record.control("003").strip().equalsIgnoreCase("OCoLC"))
        ? "(OCoLC)" + number
        : "";
  }

  /** The form and the carrier, in words; "" where one is not coded. */
  List<String> forms() {
    String physical = record.control("007");
    boolean remote =
        physical.startsWith("cr")
            && record.fields("338").stream()
                .allMatch(carrier -> carrier.values("b").contains("cr"));
    String form = form();
    return List.of(
        form.isEmpty() && remote && record.fields("530").isEmpty() ? "Online" : form,
        "gij".indexOf(recordType) >= 0 ? carrier(physical) : "");
  }

  /** The kind of material, in words; "" if it is not coded. */
  String type() {
    return switch (recordType) {
      case 'a', 't' -> isSerial() ? "Serial" : "Book";
      case 'c', 'd' -> "Musical score";
      case 'e', 'f' -> level == 's' ? "Map, Serial" : "Map";
      case 'g' -> "Video";
      case 'i', 'j' -> "Sound recording";
      case 'k' -> "Picture";
      case 'm' -> "Computer file";
      case 'o' -> "Kit";
      case 'p' -> "Mixed material";
      case 'r' -> "Object";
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

  private static char at(String coded, int position) {
    return position < coded.length() ? coded.charAt(position) : ' ';
  }
}
