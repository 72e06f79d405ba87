package org.doublet.tools.speed;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SyntheticCollectionTest {
  private static final int SIZE = 20_000;
  private static final SyntheticCollection COLLECTION = new SyntheticCollection(SIZE, 1);
  private static final List<Map<String, Object>> RECORDS = COLLECTION.documents(0, SIZE);

  @Test
  void seedDecidesTheRecords() {
    assertThat(new SyntheticCollection(SIZE, 1).documents(50, 60))
        .isEqualTo(RECORDS.subList(50, 60));
    assertThat(new SyntheticCollection(SIZE, 2).documents(50, 60))
        .doesNotContainAnyElementsOf(RECORDS);
  }

  @Test
  void fifthOfTheRecordsAreCopiesAndOneGroupIsHuge() {
    Map<Object, Long> sizes = countBy(SyntheticCollection.GROUP_FIELD);

    assertThat((long) sizes.size()).isEqualTo(COLLECTION.countWorks()).isBetween(15_800L, 16_200L);
    assertThat(sizes).containsEntry("w0", SIZE / 20L);
  }

  @Test
  void someTitlesAreVeryCommon() {
    assertThat(countBy("title").get("Editorial")).isGreaterThan(40);
  }

  private static Map<Object, Long> countBy(String field) {
    return RECORDS.stream().collect(groupingBy(record -> record.get(field), counting()));
  }
}
