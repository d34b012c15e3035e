package org.copzero.number.field;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.power;
import static org.copzero.number.field.Expressions.sin;
import static org.copzero.number.field.Expressions.sqrt;
import static org.copzero.number.field.Expressions.sum;
import static org.copzero.number.field.Expressions.times;
import static org.copzero.number.field.Expressions.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;

class NestedRootsProperties {
  @Provide
  Arbitrary<List<Expression>> triples() {
    return RandomExpressions.triples();
  }

  @Property(tries = 60)
  void theRootOfASquareIsTheAbsoluteValue(@ForAll("triples") List<Expression> triple) {
    assertRootOfSquare(triple.get(0));
  }

  @Example
  void aRootMayNeedHalfAnAngleOrAnotherSquareRoot() {
    for (int n = 1; n <= 30; n++) {
      assertRootOfSquare(cos(1, n));
      assertRootOfSquare(sin(2, n));
    }
    assertRootOfSquare(times(cos(1, 8), sin(1, 5), sqrt(1009)));
    assertRootOfSquare(times(sum(cos(1, 7), cos(1, 9), integer(5)), sqrt(11)));
  }

  @Example
  void aRootMayNeedTheCosinesOfARadicandsPrime() {
    for (Expression square :
        List.of(sum(integer(17), sqrt(17)), sum(integer(13), times(integer(2), sqrt(13))))) {
      List<AlgebraicNumber> values = evaluate(NestedRoots.denest(square), square).values();
      assertEquals(1, values.get(0).signum());
      assertEquals(values.get(1), values.get(0).multiply(values.get(0)));
    }
  }

  @Example
  void otherRootsAreRefused() {
    assertRefused("equals no expression", sqrt(2));
    assertRefused("equals no expression", sum(integer(3), sqrt(2)));
    assertRefused("equals no expression", sum(integer(3), cos(1, 7)));
    // Its field is normal, with the quaternions for its group.
    assertRefused(
        "equals no expression", times(sum(integer(2), sqrt(2)), sum(integer(3), sqrt(3))));
    assertRefused("limit of degree 64", sum(integer(257), sqrt(257)));
    assertRefused("not real", sum(integer(-2), sqrt(2)));
    assertRefused("1000 digits", sum(sqrt(2), sqrt(BigInteger.TEN.pow(2002))));
  }

  private static void assertRootOfSquare(Expression root) {
    AlgebraicNumber expected = value(root);
    assertEquals(
        expected.signum() < 0 ? expected.negate() : expected,
        value(NestedRoots.denest(power(root, 2))));
  }

  private static void assertRefused(String cause, Expression radicand) {
    String message =
        assertThrows(ArithmeticException.class, () -> NestedRoots.denest(radicand)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
