package org.copzero.number.field;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is built on first use. Racing threads may each build it; none ever waits. */
final class Lazy<T> {
  private final Supplier<T> builder;
  private volatile @Nullable T value;

  Lazy(Supplier<T> builder) {
    this.builder = builder;
  }

  T get() {
    T known = value;
    if (known == null) {
      known = builder.get();
      value = known;
    }
    return known;
  }
}
