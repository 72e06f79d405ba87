package org.doublet.cli.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.BibtexRecordReader;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.RecordPart;
import org.doublet.cli.writing.PartJoiner.Taking;

/** Writes BibTeX in UTF-8. The keys of removed entries go into biblatex's {@code ids}. */
final class BibtexWriter implements RecordWriter, PartJoiner.PartRules {
  private static final Set<String> REFERENCES = Set.of("crossref", "xref");

  private final WritingNotes notes;
  private final String lineEnd;

  BibtexWriter(WritingNotes notes, String lineEnd) {
    this.notes = notes;
    this.lineEnd = lineEnd;
  }

  @Override
  public void write(Iterable<KeptRecord> records, Writer out) throws IOException {
    CitationKeys keys = new CitationKeys(records, this::givenKey, notes);
    Set<String> parents = movedParents(records, keys);
    PartJoiner joiner = new PartJoiner(this, notes);
    StringBuilder last = new StringBuilder();
    for (KeptRecord kept : records) {
      List<RecordPart> entry = joiner.join(kept);
      if (!kept.head().isAside()) {
        giveKeys(entry, kept, keys);
      }
      StringBuilder text = new StringBuilder();
      entry.forEach(part -> text.append(part.text()));
      if (!kept.head().isAside() && parents.contains(keys.of(kept))) {
        last.append('\n').append(text.toString().strip()).append('\n');
      } else {
        // JabRef names the file's encoding in a comment.
        String written =
            kept.head().isAside()
                ? text.toString().replaceFirst("(?m)^(% Encoding: )(?!UTF-?8)\\S+", "$1UTF-8")
                : text.toString();
        out.write(written.replace("\n", lineEnd));
      }
    }
    out.write(last.toString().replace("\n", lineEnd));
  }

  /** BibTeX wants an entry after all that refer to it, so one that gains such entries goes last. */
  private Set<String> movedParents(Iterable<KeptRecord> records, CitationKeys keys) {
    Set<String> referred = new HashSet<>();
    Set<String> merged = new HashSet<>();
    for (KeptRecord kept : records) {
      if (!kept.duplicates().isEmpty()) {
        merged.add(keys.of(kept));
      }
      original(kept.head()).stream()
          .filter(part -> part.name().equals("crossref"))
          .forEach(part -> referred.add(keys.successor(kept.head().file(), part.value())));
    }
    referred.retainAll(merged);
    return referred;
  }

  private String givenKey(FileRecord record) {
    int key = PartJoiner.lastIndex(original(record), BibtexRecordReader.KEY);
    return key >= 0
        ? record.parts().get(key).value()
        : record.givenId().replaceAll("[^\\p{L}\\p{N}_:./+-]", "_");
  }

  private void giveKeys(List<RecordPart> entry, KeptRecord kept, CitationKeys keys) {
    for (int i = 0; i < entry.size(); i++) {
      RecordPart part = entry.get(i);
      if (part.name().equals(BibtexRecordReader.KEY) && !part.value().equals(keys.of(kept))) {
        String opening = part.text().replaceFirst("(?s)([{(]).*", "$1");
        entry.set(i, part.with(keys.of(kept), opening + keys.of(kept)));
      } else if (REFERENCES.contains(part.name())) {
        String parent = keys.successor(kept.head().file(), part.value());
        entry.set(i, parent.equalsIgnoreCase(part.value()) ? part : withValue(part, parent));
      }
    }
    List<String> aliases = keys.aliases(kept);
    if (!aliases.isEmpty()) {
      join(entry, new RecordPart("ids", String.join(", ", aliases), ""));
    }
  }

  @Override
  public List<RecordPart> original(FileRecord record) {
    return record.form() == OriginalForm.BIBTEX ? record.parts() : List.of();
  }

  @Override
  public List<RecordPart> render(CitedRecord record) {
    return BibtexFields.of(record, notes);
  }

  @Override
  public Taking taking(RecordPart part) {
    if (part.name().equals(BibtexRecordReader.KEY) || REFERENCES.contains(part.name())) {
      return Taking.NEVER;
    }
    return BibtexFields.DESCRIBING.contains(part.name())
            || !JoinedText.addsUp(part.name(), part.field(), part.value())
        ? Taking.IF_MISSING
        : Taking.ALWAYS;
  }

  /** The duplicate's abbreviations may be defined further down, so only a month's is kept. */
  @Override
  public void add(List<RecordPart> entry, RecordPart part) {
    boolean bare = part.text().endsWith(part.value()) && part.text().matches("(?s).*=\\s*\\w+");
    String value = bare ? part.value() : "{" + part.value() + "}";
    RecordPart added = part.with(part.value(), ",\n  " + part.name() + " = " + value);
    int namesake = PartJoiner.lastIndex(entry, part.name());
    if (namesake >= 0) {
      entry.set(namesake, added);
    } else {
      entry.add(entry.size() - 1, added);
    }
  }

  @Override
  public boolean join(List<RecordPart> entry, RecordPart part) {
    int namesake = PartJoiner.lastIndex(entry, part.name());
    if (namesake < 0 || entry.get(namesake).value().isBlank()) {
      add(entry, part);
    } else if (part.name().matches("url\\d*")) {
      // A field holds one link.
      List<String> links = new ArrayList<>();
      entry.stream()
          .filter(known -> known.name().matches("url\\d*"))
          .forEach(known -> links.add(known.value()));
      int number = 2;
      while (PartJoiner.lastIndex(entry, "url" + number) >= 0) {
        number++;
      }
      if (!links.contains(part.value())) {
        add(entry, new RecordPart("url" + number, part.value(), ""));
      }
    } else {
      RecordPart known = entry.get(namesake);
      String gap =
          part.name().equals("file")
              ? ";"
              : part.name().matches(".*keywords|groups|ids|is[bs]n") ? ", " : "; ";
      String joined = JoinedText.of(part.name(), oneLine(known), oneLine(part), gap);
      entry.set(namesake, joined.equals(oneLine(known)) ? known : withValue(known, joined));
    }
    return true;
  }

  private static String oneLine(RecordPart part) {
    return StringUtils.normalizeSpace(part.value());
  }

  private static RecordPart withValue(RecordPart part, String value) {
    String name = part.text().replaceFirst("(?ms)^([^%\\n=]*=\\h*).*", "$1");
    return part.with(value, name + "{" + value + "}");
  }
}
