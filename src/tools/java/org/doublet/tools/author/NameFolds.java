package org.doublet.tools.author;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.author.AuthorModel;
import org.doublet.author.AuthorName;
import org.doublet.author.AuthorTrainer;
import org.doublet.author.Paper;
import org.doublet.profile.Profile;
import org.doublet.text.NameParser;
import org.doublet.tools.data.Dataset;

/** Labelled author data, with its ambiguous names dealt into folds in alphabetical order. */
final class NameFolds {
  static final int FOLDS = 5;

  private final Map<String, Map<String, String>> gold;
  private final Map<String, Paper> papers = new HashMap<>();

  NameFolds(Dataset dataset) {
    gold = dataset.goldByName();
    Profile profile = Profile.bibliographic();
    dataset
        .records()
        .forEach(record -> papers.put(record.id(), Paper.of(profile, record, name -> true)));
  }

  /** By name, the person who bears it on each paper. */
  Map<String, Map<String, String>> gold() {
    return gold;
  }

  List<String> names(int fold) {
    List<String> names = List.copyOf(gold.keySet());
    return IntStream.range(0, names.size())
        .filter(i -> i % FOLDS == fold)
        .mapToObj(names::get)
        .toList();
  }

  /** A model whose forest and word counts have seen nothing of these names' papers. */
  AuthorModel trainWithout(List<String> heldOut) {
    return AuthorTrainer.train(
        gold.keySet().stream()
            .filter(name -> !heldOut.contains(name))
            .map(this::labelled)
            .toList());
  }

  private AuthorTrainer.LabelledName labelled(String name) {
    Map<String, String> people = gold.get(name);
    return new AuthorTrainer.LabelledName(
        AuthorName.of(NameParser.parse(List.of(name)).get(0)).orElseThrow(),
        people.keySet().stream().map(papers::get).toList(),
        people);
  }
}
