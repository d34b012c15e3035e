package org.copzero.confirmation;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.copzero.checker.ProvedZero;
import org.copzero.checker.Ruling;
import org.copzero.number.Domain;

/**
 * Decides whether a result of docs/json.md says just what a certificate proves. Each key is
 * confirmed, or named as not checked, or else refuses the result.
 *
 * @param <T> the elements of the result's field
 */
public final class ResultComparison<T> {
  /** With a refusal, both lists of keys are empty. */
  public record ComparedKeys(
      Optional<String> refusal, List<String> confirmed, List<String> unchecked) {
    public static ComparedKeys refused(String reason) {
      return new ComparedKeys(Optional.of(reason), List.of(), List.of());
    }
  }

  private static final List<String> VERDICTS =
      List.of("not-copositive", "boundary", "strictly-copositive");
  private static final Set<String> POINT_KEYS =
      Set.of("support", "values", "decimals", "value", "decimal");

  private final JsonValue result;
  private final ProvedClaim claim;
  private final ExactNumbers<T> numbers;
  private final Domain<T> field;
  private final CertifiedValues<T> proved;
  private final int order;
  private final List<String> confirmed = new ArrayList<>();
  private final List<String> unchecked = new ArrayList<>();

  private ResultComparison(JsonValue result, ProvedClaim claim, ExactNumbers<T> numbers) {
    this.result = result;
    this.claim = claim;
    this.numbers = numbers;
    this.field = numbers.field;
    this.proved = new CertifiedValues<>(claim.matrix(), field);
    this.order = claim.matrix().rows().size();
  }

  /**
   * Reads one result, and leaves the stream open.
   *
   * @param matrixField a field that may hold the certificate's root, which only saves time
   * @throws IOException if the stream cannot be read, which says nothing about its content
   */
  public static ComparedKeys compare(InputStream json, ProvedClaim claim, Domain<?> matrixField)
      throws IOException {
    try {
      JsonValue result = JsonValue.read(json);
      result.get("schema").mustBe(1L);
      requireAnswer(result);
      return new ResultComparison<>(result, claim, ExactNumbers.of(result, matrixField)).compare();
    } catch (Mismatch mismatch) {
      return ComparedKeys.refused(String.valueOf(mismatch.getMessage()));
    } catch (OutOfMemoryError e) {
      return ComparedKeys.refused("the result needs more memory than Java's heap has");
    }
  }

  private static void requireAnswer(JsonValue result) {
    result.require(!result.has("error"), "is an error, and no answer");
    if (result.has("cutShort")) {
      throw result.mismatch(
          "is incomplete: its " + result.get("cutShort").text() + " is cut short");
    }
    result.require(!result.get("complete").isFalse(), "is incomplete: the run was stopped");
    result.get("complete").mustBe(true);
  }

  private ComparedKeys compare() {
    confirm("order").mustBe((long) order);
    confirm("verdict").mustBe(VERDICTS.get(claim.sign() + 1));
    origin();
    if (claim.sign() < 0) {
      T value = pointOfSimplex(confirm("witness"));
      result.get("witness").get("value").require(field.signum(value) < 0, "is not negative");
    }
    if (result.has("minimum")) {
      minimum();
    } else if (claim.sign() >= 0 && result.has("minimalZeros")) {
      zeros();
    }
    Set<String> known = new HashSet<>(List.of("schema", "complete", "definitions"));
    known.addAll(confirmed);
    known.addAll(unchecked);
    result.allowOnly(known);
    return new ComparedKeys(Optional.empty(), List.copyOf(confirmed), List.copyOf(unchecked));
  }

  private void origin() {
    result.get("source").text();
    if (result.has("labels")) {
      result.get("labels").items(order);
    }
    unchecked.add("source");
    for (String key : present("labels", "notes", "changes")) {
      result.get(key).items().forEach(JsonValue::text);
      unchecked.add(key);
    }
  }

  private void minimum() {
    T value = numbers.withDecimal(result, "minimum");
    JsonValue minimum = confirm("minimum");
    confirmed.addAll(present("decimal"));
    if (claim.ruling() instanceof Ruling.SimplexMinimum stated) {
      minimum.require(
          proved.isQuotient(value, stated.numerator(), stated.denominator()),
          "is not the proved one");
    } else {
      minimum.require(claim.sign() == 0, "is not proved: the certificate gives only its sign");
      minimum.require(field.isZero(value), "must be 0");
    }
    structure(new ZeroSetComparison<>(confirm("minimizers"), claim.zeros(), numbers, proved));
    if (!present("within", "nearMinimizers").isEmpty()) {
      nearMinimizers(field.add(value, numbers.valueOf(result.get("within"))));
    }
  }

  /** No certificate shows that their supports are minimal, or that none is missing. */
  private void nearMinimizers(T level) {
    JsonValue list = result.get("nearMinimizers");
    list.require(!list.items().isEmpty(), "is empty, though the minimum is attained");
    for (JsonValue point : list.items()) {
      T room = field.subtract(level, pointOfSimplex(point));
      point.require(field.signum(room) >= 0, "is farther from the minimum than within allows");
    }
    unchecked.addAll(List.of("within", "nearMinimizers"));
  }

  private void zeros() {
    List<ProvedZero> zeros = claim.sign() == 0 ? claim.zeros() : List.of();
    var zeroSet = new ZeroSetComparison<>(confirm("minimalZeros"), zeros, numbers, proved);
    if (result.has("point")) {
      location(zeroSet);
    } else if (!present("edgeCount", "edges", "polytopes", "dimension", "components").isEmpty()) {
      structure(zeroSet);
    }
    unchecked.addAll(present("face"));
  }

  private void structure(ZeroSetComparison<T> zeroSet) {
    zeroSet.structure(result);
    confirmed.addAll(present("edgeCount", "edges", "polytopes", "dimension", "components"));
  }

  private void location(ZeroSetComparison<T> zeroSet) {
    JsonValue point = result.get("point");
    point.allowOnly(Set.of("support", "values", "decimals"));
    int[] support = point.get("support").indices(order);
    point.require(support.length > 0, "is the zero vector");
    List<T> x = numbers.values(point, support.length);
    T value = numbers.withDecimal(result, "value");
    confirmed.add("point");
    confirm("value").require(proved.isForm(value, support, x), "is not the form at the point");
    confirmed.addAll(present("decimal"));
    confirm("isZero").mustBe(field.isZero(value));
    // No support of a minimal zero holds another, so none of them is a combination of others.
    confirm("isMinimal").mustBe(confirm("weights").items().size() == 1);
    if (field.isZero(value)) {
      zeroSet.weights(result.get("weights"), support, x);
      (zeroSet.holders(result.get("polytopes"), support) ? confirmed : unchecked).add("polytopes");
    } else {
      result.get("weights").items(0);
      confirm("polytopes").items(0);
    }
  }

  /** Requires a vector with sum 1 and the form's value there, which it returns. */
  private T pointOfSimplex(JsonValue point) {
    point.allowOnly(POINT_KEYS);
    int[] support = point.get("support").indices(order);
    List<T> x = numbers.values(point, support.length);
    point.get("values").require(field.sum(x).equals(field.one()), "do not sum to 1");
    T value = numbers.withDecimal(point, "value");
    point.get("value").require(proved.isForm(value, support, x), "is not the form at the vector");
    return value;
  }

  /** The member that is about to be compared. */
  private JsonValue confirm(String key) {
    confirmed.add(key);
    return result.get(key);
  }

  private List<String> present(String... keys) {
    return Stream.of(keys).filter(result::has).toList();
  }
}
