package org.doublet.tools.author;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.doublet.author.AuthorModel;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;

/** Cross-validates author resolution by name, through a real Solr that holds all the records. */
final class AuthorAccuracy {
  private static final String CORE = "authors";
  private static final String MODEL_FILE = "fold.json.gz";

  private AuthorAccuracy() {}

  /** By name, the pairwise figures under a model that was trained without that name. */
  static Map<String, GroupingFigures> crossValidate(Dataset dataset, NameFolds folds)
      throws IOException {
    List<AuthorModel> models =
        IntStream.range(0, NameFolds.FOLDS)
            .parallel()
            .mapToObj(fold -> folds.trainWithout(folds.names(fold)))
            .toList();
    Configset config =
        Configset.standard()
            .withDedupSettings(
                "<lst name='authors'><str name='model'>" + MODEL_FILE + "</str></lst>");
    Map<String, GroupingFigures> figures = new TreeMap<>();
    try (LocalSolr solr = LocalSolr.start()) {
      Http core = solr.createCore(CORE);
      core.index(dataset.documents());
      for (int fold = 0; fold < NameFolds.FOLDS; fold++) {
        models
            .get(fold)
            .write(
                Files.newOutputStream(
                    solr.home().path().resolve(Path.of(CORE, "conf", MODEL_FILE))));
        solr.reload(CORE, config);
        for (String name : folds.names(fold)) {
          figures.put(name, GroupingFigures.of(folds.gold().get(name), people(core, name)));
        }
      }
    }
    return figures;
  }

  static double mean(
      Collection<GroupingFigures> figures, ToDoubleFunction<GroupingFigures> measure) {
    return figures.stream().mapToDouble(measure).average().orElse(Double.NaN);
  }

  private static List<List<String>> people(Http core, String name) {
    List<List<String>> people = new ArrayList<>();
    core.get("/dedup/authors", "name", name)
        .path("authors")
        .forEach(author -> people.add(Json.texts(author.path("records"))));
    return people;
  }
}
