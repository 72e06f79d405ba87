package org.doublet.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;

/** A record's leader with its control and data fields, for reading only. */
record MarcRecord(String leader, List<MarcField> fields) {
  static MarcRecord of(Record record) {
    List<MarcField> fields = new ArrayList<>();
    for (ControlField field : record.getControlFields()) {
      fields.add(new MarcField(field.getTag(), ' ', ' ', Objects.toString(field.getData(), "")));
    }
    for (DataField field : record.getDataFields()) {
      StringBuilder data = new StringBuilder();
      for (Subfield subfield : field.getSubfields()) {
        data.append(MarcField.DELIMITER).append(subfield.getCode());
        data.append(Objects.toString(subfield.getData(), ""));
      }
      fields.add(
          new MarcField(
              Objects.toString(field.getTag(), ""),
              field.getIndicator1(),
              field.getIndicator2(),
              data.toString()));
    }
    return new MarcRecord(record.getLeader() == null ? "" : record.getLeader().marshal(), fields);
  }

  List<MarcField> fields(String tag) {
    List<MarcField> found = new ArrayList<>(0);
    for (MarcField field : fields) {
      if (tag.equals(field.tag())) {
        found.add(field);
      }
    }
    return found;
  }

  /** The first control field with a tag; empty if there is none. */
  String control(String tag) {
    List<MarcField> found = fields(tag);
    return found.isEmpty() ? "" : found.get(0).data();
  }
}
