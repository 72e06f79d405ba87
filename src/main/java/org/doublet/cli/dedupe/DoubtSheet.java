package org.doublet.cli.dedupe;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.doublet.api.ExplainedPair;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.crowd.Answer;
import org.doublet.crowd.DecisionContradiction;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.file.DecisionFile;
import org.doublet.crowd.file.SafeCsvWriter;
import org.doublet.work.GroupingLevel;

/** The doubtful pairs as a decisions file whose answers are still blank, and its way back. */
final class DoubtSheet {
  private static final List<String> SHOWN =
      List.of(
          "title",
          "authors",
          "year",
          "venue",
          "volume",
          "issue",
          "pages",
          "edition",
          "publisher",
          "doi",
          "isbn");

  private DoubtSheet() {}

  static void write(List<ExplainedPair> pairs, FileCollection collection, Writer out)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("a", "b", "duplicate", "score", "reason"));
    Stream.concat(SHOWN.stream(), Stream.of("file"))
        .forEach(field -> header.addAll(List.of(field + "_a", field + "_b")));
    out.write(SafeCsvWriter.row(header));
    for (ExplainedPair pair : pairs) {
      String score = String.format(Locale.ROOT, "%.3f", pair.score());
      List<String> row = new ArrayList<>(List.of(pair.a(), pair.b(), "", score, pair.reason()));
      List<FileRecord> both =
          Stream.of(pair.a(), pair.b()).map(collection::number).map(collection::record).toList();
      SHOWN.forEach(
          field -> both.forEach(one -> row.add(DocumentFields.text(one.document(), field))));
      both.forEach(one -> row.add(one.file()));
      out.write(SafeCsvWriter.row(row));
    }
  }

  /** The answered rows of some files, in their order. */
  static List<DecisionFile.Row> read(List<Path> files, Optional<Charset> encoding)
      throws IOException {
    List<DecisionFile.Row> rows = new ArrayList<>();
    for (Path file : files) {
      try {
        rows.addAll(DecisionFile.answered(Files.readAllBytes(file), encoding.orElse(null)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("Cannot read " + file + ". " + e.getMessage(), e);
      }
    }
    return rows;
  }

  /** Whether a file is a sheet that somebody has worked on. */
  static boolean hasAnswers(Path file) throws IOException {
    try {
      return Files.exists(file) && !DecisionFile.answered(Files.readAllBytes(file), null).isEmpty();
    } catch (IllegalArgumentException noSheetOrHalfAnswered) {
      return String.valueOf(noSheetOrHalfAnswered.getMessage()).startsWith("Line");
    }
  }

  /** The decisions on records of this collection. Says which are not, and which contradict. */
  static List<DecisionFile.Row> applicable(
      List<DecisionFile.Row> rows, FileCollection collection, PrintStream out) {
    List<DecisionFile.Row> known = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Map<RecordPair, Boolean> editions = new LinkedHashMap<>();
    Map<RecordPair, Boolean> works = new LinkedHashMap<>();
    for (DecisionFile.Row row : rows) {
      if (collection.number(row.a()) < 0 || collection.number(row.b()) < 0) {
        unknown.add(collection.number(row.a()) < 0 ? row.a() : row.b());
      } else {
        known.add(row);
        (row.level() == GroupingLevel.WORK ? works : editions)
            .put(new RecordPair(row.a(), row.b()), row.answer() == Answer.SAME);
      }
    }
    if (!rows.isEmpty()) {
      out.printf("Decisions applied: %d.%n", known.size());
    }
    if (!unknown.isEmpty()) {
      out.printf(
          "Warning: decisions on an id that no record has were skipped: %d, such as %s.%n",
          unknown.size(), unknown.get(0));
    }
    Stream.concat(
            DecisionContradiction.among(editions).stream(),
            DecisionContradiction.among(works, editions).stream())
        .forEach(
            clash ->
                out.printf(
                    "Warning: decisions contradict each other. %s and %s stay apart, though others join %s.%n",
                    clash.pair().a(), clash.pair().b(), String.join(" = ", clash.chain())));
    return known;
  }
}
