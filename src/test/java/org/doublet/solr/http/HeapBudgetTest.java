package org.doublet.solr.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HeapBudgetTest {
  private static final long MB = 1 << 20;

  @Test
  void largeRequestsTakeTurnsAndSmallOnesPass() {
    HeapBudget budget = new HeapBudget(10 * MB);
    try (HeapBudget.Share second = budget.new Share()) {
      try (HeapBudget.Share first = budget.new Share()) {
        first.take(10 * MB);
        second.take(1000);
        assertThatThrownBy(() -> second.take(2 * MB)).hasMessageContaining("try again");
      }
      second.take(9 * MB);
      assertThatThrownBy(() -> second.take(2 * MB)).hasMessageContaining("smaller batches");
    }
  }
}
