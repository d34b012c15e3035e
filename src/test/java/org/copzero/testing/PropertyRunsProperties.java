package org.copzero.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;

class PropertyRunsProperties {
  private int tries;

  @Property(tries = 3)
  void aPropertyRunsAsLongAsAsked(@ForAll long sample) {
    tries++;
  }

  @AfterProperty
  void check() {
    assertEquals(3 * PropertyRuns.FACTOR, tries);
  }
}
