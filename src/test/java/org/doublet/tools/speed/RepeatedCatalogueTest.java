package org.doublet.tools.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.doublet.marc.MarcValues;
import org.junit.jupiter.api.Test;

class RepeatedCatalogueTest {
  @Test
  void allSpellingsOfARepeatedRecordSayTheSame() {
    assumeTrue(CatalogueTrial.SOURCE.exists());
    RepeatedCatalogue catalogue = new RepeatedCatalogue(CatalogueTrial.SOURCE, 20_000, 1);
    List<List<?>> read = new ArrayList<>();
    for (MarcSpelling spelling : MarcSpelling.values()) {
      read.add(
          catalogue.documents(15_500, 16_000, spelling).stream()
              .map(record -> MarcValues.of(record.get("marc").asText()).orElseThrow())
              .toList());
    }

    assertThat(read).hasSize(3).containsOnly(read.get(0));
  }
}
