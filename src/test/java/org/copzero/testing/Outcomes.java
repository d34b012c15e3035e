package org.copzero.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.statistics.Statistics;
import org.copzero.number.Domain;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;

/** Turns outcomes into values that {@code assertEquals} can compare and print. */
public final class Outcomes {
  /** The verdict of a copositive matrix without zeros. */
  public static final String STRICT = "strictly-copositive";

  /** The verdict of a copositive matrix with zeros. */
  public static final String BOUNDARY = "boundary";

  /** The verdict of any other matrix. */
  public static final String NOT_COPOSITIVE = "not-copositive";

  private Outcomes() {}

  /** The verdict as JSON writes it. */
  public static String verdict(Outcome<?> outcome) {
    if (outcome instanceof Outcome.Copositive<?> found) {
      return found.zeros().size() == 0 ? STRICT : BOUNDARY;
    }
    return outcome instanceof Outcome.Refuted<?> ? NOT_COPOSITIVE : "undecided";
  }

  /** The zeros of an outcome that must be copositive. */
  public static <T> ZeroList<T> zeros(Outcome<T> outcome) {
    if (outcome instanceof Outcome.Copositive<T> found) {
      return found.zeros();
    }
    throw new AssertionError("expected a copositive matrix, but it is " + verdict(outcome));
  }

  /** One line for each zero, such as {@code [0, 1] [1/2, 1/2] [0, 1, 2]}, with M(j) last. */
  public static List<String> lines(ZeroList<?> zeros) {
    return IntStream.range(0, zeros.size())
        .mapToObj(
            j ->
                Arrays.toString(zeros.support(j))
                    + " "
                    + zeros.formattedValues(j)
                    + " "
                    + Arrays.toString(zeros.extendedSupport(j)))
        .toList();
  }

  /** All of an outcome as text: the verdict, and the zeros or the witness. */
  public static <T> String describe(Domain<T> domain, Outcome<T> outcome) {
    if (outcome instanceof Outcome.Refuted<T> refuted) {
      return NOT_COPOSITIVE
          + "\n"
          + Arrays.toString(refuted.witness().support())
          + " "
          + refuted.witness().values().stream().map(domain::format).toList()
          + " "
          + domain.format(refuted.value());
    }
    ZeroList<T> zeros =
        outcome instanceof Outcome.Stopped<T> stopped ? stopped.zeros() : zeros(outcome);
    return verdict(outcome) + "\n" + String.join("\n", lines(zeros));
  }

  /** Counts a sample's verdict, and fails the property if any of the three is under a tenth. */
  public static void requireAllVerdictsCommon(Outcome<?> outcome) {
    Statistics.label("verdict")
        .collect(verdict(outcome))
        .coverage(
            coverage -> {
              for (String verdict : List.of(STRICT, BOUNDARY, NOT_COPOSITIVE)) {
                coverage.check(verdict).percentage(percent -> percent >= 10);
              }
            });
  }
}
