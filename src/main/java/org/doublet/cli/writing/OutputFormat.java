package org.doublet.cli.writing;

import com.google.common.collect.Iterables;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.OriginalForm;

/** The formats of the result, which its extension chooses. */
public enum OutputFormat {
  JSON_LINES(OriginalForm.NONE),
  CSV(OriginalForm.NONE),
  RIS(OriginalForm.RIS),
  BIBTEX(OriginalForm.BIBTEX),
  CSL_JSON(OriginalForm.NONE),
  MARC(OriginalForm.MARC),
  MARCXML(OriginalForm.MARC);

  /** The form of the asides that it can hold. */
  private final OriginalForm asides;

  OutputFormat(OriginalForm asides) {
    this.asides = asides;
  }

  /** The format of a file that an option names. */
  public static OutputFormat of(String option, String file) {
    return switch (FilenameUtils.getExtension(file).toLowerCase(Locale.ROOT)) {
      case "jsonl", "ndjson" -> JSON_LINES;
      case "csv" -> CSV;
      case "ris" -> RIS;
      case "bib", "bibtex" -> BIBTEX;
      case "json" -> CSL_JSON;
      case "mrc", "marc" -> MARC;
      case "xml", "marcxml" -> MARCXML;
      default ->
          throw new IllegalArgumentException(
              option
                  + " must end in .jsonl, .csv, .ris or .bib, in .json for CSL, or in .mrc or .xml"
                  + " for MARC, and "
                  + file
                  + " does not");
    };
  }

  /**
   * A writer for the records of a collection.
   *
   * @param solrFields whether CSV and JSON Lines get the fields of solr-config even where they
   *     could be written as they came
   */
  public RecordWriter writer(FileCollection collection, boolean solrFields, WritingNotes notes) {
    Set<OriginalForm> forms = solrFields ? Set.of() : collection.forms();
    DocumentWriter documents = new DocumentWriter(notes);
    RecordWriter writer =
        switch (this) {
          case JSON_LINES ->
              forms.equals(Set.of(OriginalForm.JSON_LINES))
                  ? new JsonLinesWriter(notes)
                  : documents::writeJsonLines;
          case CSV ->
              forms.equals(Set.of(OriginalForm.TABLE))
                  ? new TableWriter(notes, documents::writeCsv)
                  : documents::writeCsv;
          case RIS -> new RisWriter(notes, collection.lineEnd(asides).orElse("\r\n"));
          case BIBTEX -> new BibtexWriter(notes, collection.lineEnd(asides).orElse("\n"));
          case CSL_JSON -> new CslWriter(notes);
          case MARC -> new MarcWriter(notes, MarcSyntax.ISO_2709);
          case MARCXML -> new MarcWriter(notes, MarcSyntax.XML);
        };
    return (records, out) -> {
      writer.write(Iterables.filter(records, kept -> holds(kept.head())), out);
      for (int record = 0; record <= collection.size(); record++) {
        collection.asidesBefore(record).stream()
            .filter(aside -> !holds(aside))
            .forEach(aside -> noteLoss(aside, notes));
      }
    };
  }

  private boolean holds(FileRecord record) {
    return !record.isAside() || (record.form() == asides && asides != OriginalForm.NONE);
  }

  /** Abbreviations are spelled out where they are used. */
  private static void noteLoss(FileRecord aside, WritingNotes notes) {
    if (aside.form() == OriginalForm.MARC) {
      notes.lost("holdings, authority or deleted records");
    } else if (aside.form() == OriginalForm.BIBTEX
        && !aside.parts().get(0).text().matches("(?is)\\s*(@\\s*string.*)?")) {
      notes.lost("comments between entries");
    }
  }
}
