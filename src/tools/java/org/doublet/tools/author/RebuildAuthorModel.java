package org.doublet.tools.author;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;

/** Trains the author model and prints its cross-validated figures. Arguments: [FOLDER [OUTPUT]]. */
public final class RebuildAuthorModel {
  private static final Path SHIPPED =
      Path.of("src/main/resources/org/doublet/author/authors.json.gz");

  private RebuildAuthorModel() {}

  public static void main(String[] args) throws IOException {
    Dataset dataset = args.length > 0 ? new Dataset(Path.of(args[0])) : Dataset.named("authors");
    if (!dataset.exists()) {
      throw new IllegalArgumentException("There is no labelled author data in " + dataset.folder());
    }
    Path output = args.length > 1 ? Path.of(args[1]) : SHIPPED;
    NameFolds folds = new NameFolds(dataset);
    folds.trainWithout(List.of()).write(Files.newOutputStream(output));
    System.out.println("Wrote " + output);

    Map<String, GroupingFigures> figures = AuthorAccuracy.crossValidate(dataset, folds);
    System.out.println("| Fold | Names | Precision | Recall | Macro F1 |\n|---|---|---|---|---|");
    for (int fold = 0; fold < NameFolds.FOLDS; fold++) {
      print(Integer.toString(fold + 1), folds.names(fold).stream().map(figures::get).toList());
    }
    print("all", figures.values());
  }

  private static void print(String fold, Collection<GroupingFigures> figures) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.3f | %.3f | %.3f |%n",
        fold,
        figures.size(),
        AuthorAccuracy.mean(figures, GroupingFigures::pairPrecision),
        AuthorAccuracy.mean(figures, GroupingFigures::pairRecall),
        AuthorAccuracy.mean(figures, GroupingFigures::pairF1));
  }
}
