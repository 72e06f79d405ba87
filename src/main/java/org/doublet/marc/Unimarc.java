package org.doublet.marc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.TextCleaner;

/** Recognises a UNIMARC record, and says it again in MARC 21 by the table {@code unimarc.txt}. */
final class Unimarc {
  private record Target(String tag, Map<Character, Character> codes) {}

  private static final Map<String, Target> TARGETS = targets();
  private static final int TYPE_AT = 6;

  private Unimarc() {}

  /** MARC 21 has no field 200, and UNIMARC no 245. */
  static boolean describes(MarcRecord record) {
    return !record.fields("200").isEmpty() && record.fields("245").isEmpty();
  }

  static MarcRecord asMarc21(MarcRecord record) {
    List<MarcField> fields = new ArrayList<>();
    for (MarcField field : record.fields()) {
      Target target = TARGETS.get(field.tag());
      if (target != null) {
        fields.add(target.codes.isEmpty() ? field : translated(field, target));
      } else if (field.tag().equals("100")) {
        String year = StringUtils.substring(field.text("a"), 9, 13);
        fields.add(new MarcField("008", ' ', ' ', "      s" + year));
      } else if (field.tag().equals("135") && field.text("a").startsWith("r", 1)) {
        fields.add(new MarcField("007", ' ', ' ', "cr"));
      }
    }
    char[] leader = StringUtils.rightPad(record.leader(), TYPE_AT + 1).toCharArray();
    leader[TYPE_AT] = StringUtils.replaceChars("" + leader[TYPE_AT], "blm", "tmo").charAt(0);
    return new MarcRecord(new String(leader), fields);
  }

  private static MarcField translated(MarcField field, Target target) {
    StringBuilder data = new StringBuilder();
    char last = ' ';
    for (String subfield : TextCleaner.split(field.data(), MarcField.DELIMITER)) {
      Character code = subfield.isEmpty() ? null : target.codes.get(subfield.charAt(0));
      if (code != null) {
        // The given name has a subfield of its own.
        boolean continues = code == 'a' && last == 'a' && subfield.charAt(0) == 'b';
        data.append(continues ? ", " : "" + MarcField.DELIMITER + code);
        data.append(StringUtils.strip(subfield.substring(1), " ,"));
        last = code;
      }
    }
    char first = target.tag.length() > 3 ? target.tag.charAt(3) : field.first();
    return new MarcField(target.tag.substring(0, 3), first, field.second(), data.toString());
  }

  private static Map<String, Target> targets() {
    Map<String, Target> targets = new HashMap<>();
    for (List<String> row : MarcTable.rows("unimarc.txt")) {
      Map<Character, Character> codes = new HashMap<>();
      TextCleaner.words(row.size() > 2 ? row.get(2) : "")
          .forEach(pair -> codes.put(pair.charAt(0), pair.charAt(1)));
      TextCleaner.words(row.get(0)).forEach(tag -> targets.put(tag, new Target(row.get(1), codes)));
    }
    return targets;
  }
}
