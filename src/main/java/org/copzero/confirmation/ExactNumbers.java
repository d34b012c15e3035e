package org.copzero.confirmation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.VectorReader;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Decimals;
import org.copzero.number.Domain;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.copzero.number.field.NumberField;
import org.copzero.number.field.NumberFields;

/**
 * The exact numbers of a result, in one field.
 *
 * @param <T> the field's elements
 */
final class ExactNumbers<T> {
  private static final Pattern EXACT = Pattern.compile("[-+*/^() 0-9a-z]+");
  private static final Pattern SYMBOL = Pattern.compile("\\br[0-9]+\\b");

  final Domain<T> field;
  private final Map<String, T> values = new HashMap<>();

  private ExactNumbers(Domain<T> field, List<JsonValue> places, List<T> values) {
    this.field = field;
    for (int at = 0; at < places.size(); at++) {
      this.values.put(places.get(at).text(), values.get(at));
    }
  }

  /** Reads them all. The field of the matrix, where known, saves looking for its root anew. */
  static ExactNumbers<?> of(JsonValue result, Domain<?> matrixField) {
    Map<String, String> definitions = definitions(result);
    Map<String, JsonValue> found = new LinkedHashMap<>();
    collect(result, found);
    List<JsonValue> places = List.copyOf(found.values());
    List<Expression> parsed = places.stream().map(at -> parse(at, definitions)).toList();
    if (parsed.stream().allMatch(Expression.Rational.class::isInstance)) {
      var fractions = parsed.stream().map(e -> ((Expression.Rational) e).value()).toList();
      return new ExactNumbers<>(Rationals.DOMAIN, places, fractions);
    }
    try {
      NumberFields.Evaluated all =
          matrixField instanceof NumberField known
              ? NumberFields.extend(known, parsed)
              : NumberFields.evaluate(parsed);
      return new ExactNumbers<>(all.domain(), places, all.values());
    } catch (FieldException e) {
      throw places.get(e.index()).mismatch("cannot be read: " + e.getMessage());
    }
  }

  private static Map<String, String> definitions(JsonValue result) {
    Map<String, String> definitions = new HashMap<>();
    if (result.has("definitions")) {
      for (String symbol : result.get("definitions").keys()) {
        JsonValue definition = result.get("definitions").get(symbol);
        definition.require(
            SYMBOL.matcher(symbol).matches()
                && definition.text().matches(symbol + " = sqrt\\([0-9]+\\)"),
            "does not have the form r1 = sqrt(2)");
        definitions.put(symbol, definition.text().substring(symbol.length() + " = ".length()));
      }
    }
    return definitions;
  }

  private static void collect(JsonValue object, Map<String, JsonValue> found) {
    for (String key : object.keys()) {
      JsonValue member = object.get(key);
      switch (key) {
        case "value", "weight", "minimum", "within" -> found.putIfAbsent(member.text(), member);
        case "values" -> member.items().forEach(item -> found.putIfAbsent(item.text(), item));
        case "witness", "point" -> collect(member, found);
        case "minimalZeros", "minimizers", "nearMinimizers", "weights" ->
            member.items().forEach(item -> collect(item, found));
        default -> {}
      }
    }
  }

  private static Expression parse(JsonValue place, Map<String, String> definitions) {
    place.require(EXACT.matcher(place.text()).matches(), "is no exact number");
    Matcher symbols = SYMBOL.matcher(place.text());
    try {
      return VectorReader.number(
          symbols.replaceAll(symbol -> definitions.getOrDefault(symbol.group(), symbol.group())));
    } catch (SyntaxException e) {
      throw place.mismatch("cannot be read: " + e.getMessage());
    }
  }

  /** The number with this key. Checks its decimal, if the object has one. */
  T withDecimal(JsonValue object, String key) {
    T number = valueOf(object.get(key));
    if (object.has("decimal")) {
      checkDecimal(number, object.get("decimal"));
    }
    return number;
  }

  /** A vector's values, so many and all positive. Checks its decimals, if it has any. */
  List<T> values(JsonValue vector, int count) {
    List<T> numbers = new ArrayList<>();
    for (JsonValue item : vector.get("values").items(count)) {
      numbers.add(valueOf(item));
      item.require(field.signum(valueOf(item)) > 0, "is not positive");
    }
    if (vector.has("decimals")) {
      List<JsonValue> decimals = vector.get("decimals").items(count);
      for (int at = 0; at < count; at++) {
        checkDecimal(numbers.get(at), decimals.get(at));
      }
    }
    return numbers;
  }

  T valueOf(JsonValue place) {
    return Objects.requireNonNull(values.get(place.text()));
  }

  private void checkDecimal(T number, JsonValue decimal) {
    int digits = decimal.text().replaceAll("^[-0.]*|\\.|e.*", "").length();
    decimal.mustBe(
        Decimals.round(field, number, Math.max(1, Math.min(digits, Decimals.MAX_DIGITS))));
  }
}
