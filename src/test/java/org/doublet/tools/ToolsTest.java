package org.doublet.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ToolsTest {
  @Test
  void releasedNamesStillRun() throws Exception {
    assertThat(Tools.find())
        .containsKeys(
            "accuracy-benchmark",
            "consensus-benchmark",
            "demo",
            "learning-curve",
            "objection-ablation",
            "rebuild-author-model",
            "rebuild-models",
            "rebuild-venue-weights",
            "speed",
            "task-benchmark",
            "venue-benchmark",
            "venue-scale-benchmark");
  }

  @Test
  void helpHasASentenceOnEachTool() throws Exception {
    var tools = Tools.find();

    assertThat(Tools.usage(tools).lines().skip(2))
        .hasSize(tools.size())
        .allMatch(line -> line.matches(" +[a-z-]+ +[A-Z].+\\."), "a name and a sentence");
  }

  @Test
  void summaryIsTheFirstSentenceOfTheClassComment() {
    String source = "package a;\n/**\n * Reads {@code a.csv}\n * twice. More.\n */\nclass A {}";

    assertThat(Tools.summary(source)).isEqualTo("Reads a.csv twice.");
    assertThat(Tools.summary("class A {\n  /** A method. */\n}")).isEmpty();
  }
}
