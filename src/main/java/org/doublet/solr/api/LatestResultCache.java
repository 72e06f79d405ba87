package org.doublet.solr.api;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The latest result of a computation on immutable inputs, which but for numbers are compared by
 * identity. A result equal to the one before keeps its instance, so that memos further on are not
 * disturbed.
 */
public final class LatestResultCache<T> {
  private record Result<V>(List<Object> inputs, V value) {
    @SuppressWarnings("ReferenceEquality")
    boolean isFor(List<Object> others) {
      for (int i = 0; i < inputs.size(); i++) {
        Object input = inputs.get(i);
        if (input instanceof Number ? !input.equals(others.get(i)) : input != others.get(i)) {
          return false;
        }
      }
      return true;
    }
  }

  private volatile @Nullable Result<T> latest;

  public T get(List<Object> inputs, Supplier<T> computation) {
    Result<T> result = latest;
    return result != null && result.isFor(inputs) ? result.value : compute(inputs, computation);
  }

  private synchronized T compute(List<Object> inputs, Supplier<T> computation) {
    Result<T> before = latest;
    if (before != null && before.isFor(inputs)) {
      return before.value;
    }
    T computed = computation.get();
    T value = before != null && before.value.equals(computed) ? before.value : computed;
    latest = new Result<>(inputs, value);
    return value;
  }
}
