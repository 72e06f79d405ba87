package org.doublet.solr.compat;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolrReleaseTest {
  @ParameterizedTest
  @ValueSource(strings = {"9.4.0", "9.10.1", "10.0.0-SNAPSHOT", "10.3"})
  void runsOn(String solr) {
    assertThatCode(() -> SolrRelease.requireSupported(solr)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8.11.4", "9.3.0", "11.0.0", "unknown"})
  void refusesAndNamesTheVersions(String solr) {
    assertThatThrownBy(() -> SolrRelease.requireSupported(solr))
        .hasMessageEndingWith("runs on Solr 9.4 to 10.x, not on Solr " + solr);
  }
}
