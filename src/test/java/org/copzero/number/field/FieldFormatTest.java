package org.copzero.number.field;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.minus;
import static org.copzero.number.field.Expressions.rational;
import static org.copzero.number.field.Expressions.sin;
import static org.copzero.number.field.Expressions.sqrt;
import static org.copzero.number.field.Expressions.sum;
import static org.copzero.number.field.Expressions.times;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.copzero.number.Domain.Definition;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberFields.Evaluated;
import org.junit.jupiter.api.Test;

class FieldFormatTest {
  @Test
  void cosinesThatAreSumsOfRootsReadAsRoots() {
    assertEquals(
        List.of("sqrt(3)/2", "(1 + sqrt(5))/4", "(sqrt(6) - sqrt(2))/4", "-sqrt(2)/2", "1/2", "0"),
        plain(cos(1, 6), cos(1, 5), sin(1, 12), cos(3, 4), cos(1, 3), cos(1, 2)));
  }

  @Test
  void otherCosinesAndSinesReadAsTyped() {
    assertEquals(
        List.of("cos(3*pi/7)", "-cos(pi/7)", "sin(pi/7)", "cos(12*pi/35)", "1 + 2*cos(3*pi/7)"),
        plain(cos(3, 7), cos(6, 7), sin(1, 7), cos(12, 35), sum(integer(1), cos(3, 7), cos(3, 7))));
    assertEquals(List.of("cos(pi/14)"), plain(cos(1, 14)));
    assertEquals(List.of("sqrt(2)*cos(pi/7)"), plain(times(sqrt(2), cos(1, 7))));
  }

  @Test
  void aSumLeadsWithAPositiveTerm() {
    assertEquals(
        List.of("2*sqrt(3) - 3", "-1 - sqrt(3)", "-(1 + sqrt(3))/2"),
        plain(
            minus(sqrt(12), integer(3)),
            minus(integer(-1), sqrt(3)),
            minus(rational(-1, 2), cos(1, 6))));
  }

  @Test
  void latexHasTheSameTerms() {
    Evaluated evaluated = evaluate(cos(4, 5), sum(sin(2, 7), times(integer(3), cos(1, 7))));
    assertEquals(
        List.of("-\\frac{1 + \\sqrt{5}}{4}", "3\\cos(\\pi/7) + \\sin(2\\pi/7)"),
        evaluated.values().stream().map(evaluated.domain()::latex).toList());
    assertEquals(List.of(), evaluated.domain().definitions());
  }

  @Test
  void aLongRootIsDefinedOnce() {
    BigInteger prime = BigInteger.TEN.pow(70).nextProbablePrime();
    Evaluated evaluated = evaluate(sum(integer(1), sqrt(prime)));
    AlgebraicNumber number = evaluated.values().get(0);
    assertEquals("1 + r1", evaluated.domain().format(number));
    assertEquals("1 + r_{1}", evaluated.domain().latex(number));
    assertEquals("1 + sqrt(" + prime + ")", number.toString());
    assertEquals(
        List.of(new Definition("r1", "r1 = sqrt(" + prime + ")", "r_{1} = \\sqrt{" + prime + "}")),
        evaluated.domain().definitions());
  }

  private static List<String> plain(Expression... expressions) {
    Evaluated evaluated = evaluate(expressions);
    return evaluated.values().stream().map(evaluated.domain()::format).toList();
  }
}
