package org.doublet.cli.writing;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.MarcParts;
import org.doublet.cli.reading.RecordPart;
import org.doublet.cli.writing.PartJoiner.Taking;

/** Writes records that came as JSON Lines again, each with the id that the report gives it. */
final class JsonLinesWriter implements RecordWriter, PartJoiner.PartRules {
  private final WritingNotes notes;

  JsonLinesWriter(WritingNotes notes) {
    this.notes = notes;
  }

  @Override
  public void write(Iterable<KeptRecord> records, Writer out) throws IOException {
    PartJoiner joiner = new PartJoiner(this, notes);
    for (KeptRecord kept : records) {
      FileRecord head = kept.head();
      String typed = head.parts().get(0).text();
      boolean named = head.id().equals(head.givenId()) && !head.hasMadeUpId();
      if (named && kept.duplicates().isEmpty()) {
        out.write(typed + "\n");
        continue;
      }
      List<RecordPart> parts = joiner.join(kept);
      if (!named) {
        put(parts, "id", head.id());
      }
      if (!head.id().equals(head.givenId())) {
        put(parts, DocumentFields.GIVEN_ID, head.givenId());
      }
      MarcWriter.joined(kept, notes).ifPresent(marc -> put(parts, "marc", MarcParts.json(marc)));
      out.write(JsonParts.text(parts) + "\n");
    }
  }

  private static void put(List<RecordPart> parts, String name, String value) {
    JsonParts.put(parts, JsonParts.part(name, TextNode.valueOf(value)));
  }

  @Override
  public List<RecordPart> original(FileRecord record) {
    return JsonParts.of(JsonParts.parse(record.parts().get(0).text()));
  }

  @Override
  public List<RecordPart> render(CitedRecord record) {
    throw new IllegalStateException("This writer is chosen only when all records are JSON Lines");
  }

  @Override
  public Taking taking(RecordPart part) {
    if (part.field().matches("id|source|marc")) {
      return Taking.NEVER;
    }
    return JoinedText.addsUp(part.name(), part.field(), part.value())
        ? Taking.ALWAYS
        : Taking.IF_MISSING;
  }

  @Override
  public void add(List<RecordPart> record, RecordPart part) {
    JsonParts.put(record, part);
  }

  @Override
  public boolean join(List<RecordPart> record, RecordPart part) {
    return JsonParts.join(record, part, "; ");
  }
}
