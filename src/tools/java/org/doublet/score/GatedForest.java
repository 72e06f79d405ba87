package org.doublet.score;

import java.util.ArrayList;
import java.util.List;

/** Makes one forest of two, so that a yes-or-no feature chooses between them. */
public final class GatedForest {
  private GatedForest() {}

  /** Each tree asks the gate first, so a row still walks only as many trees as one forest has. */
  public static Forest of(int gate, Forest no, Forest yes) {
    List<DecisionTree> trees = new ArrayList<>();
    trees.add(gated(gate, new DecisionTree.Leaf(no.bias()), new DecisionTree.Leaf(yes.bias())));
    for (int i = 0; i < Math.max(no.trees().size(), yes.trees().size()); i++) {
      trees.add(gated(gate, treeOf(no, i), treeOf(yes, i)));
    }
    return new Forest(0, trees);
  }

  private static DecisionTree treeOf(Forest forest, int index) {
    return index < forest.trees().size() ? forest.trees().get(index) : new DecisionTree.Leaf(0);
  }

  /** A tree that asks the gate, and then goes on as one of two. */
  public static DecisionTree gated(int gate, DecisionTree no, DecisionTree yes) {
    return new DecisionTree.Split(gate, 0.5f, true, 0, no, yes);
  }
}
