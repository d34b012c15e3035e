package org.copzero.matrix;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.sqrt;
import static org.copzero.number.field.Expressions.times;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.copzero.matrix.ExpressionMatrices.Joined;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.copzero.testing.Matrices;
import org.junit.jupiter.api.Test;

class ExpressionMatricesTest {
  @Test
  void entriesThatTurnOutRationalGiveARationalMatrix() throws FieldException {
    var x = ExpressionMatrices.of(2, List.of(cos(1, 3), times(sqrt(2), sqrt(8)), integer(1)));
    assertSame(Rationals.DOMAIN, x.domain());
    assertEquals("1/2 4\n4 1\n", Matrices.text(x));
  }

  @Test
  void aMatrixIsKeptWhenItsFieldHoldsTheValues() throws FieldException {
    var rational = Matrices.parse("1 -1; -1 1");
    assertSame(rational, ExpressionMatrices.join(rational, List.of(cos(1, 3))).matrix());
    var irrational = ExpressionMatrices.of(1, List.of(sqrt(3)));
    Joined<?> joined = ExpressionMatrices.join(irrational, List.of(integer(2), cos(1, 6)));
    assertSame(irrational, joined.matrix());
    assertEquals("[2, sqrt(3)/2]", joined.values().toString());
  }

  @Test
  void aMatrixMovesToAFieldThatHoldsTheValuesToo() throws FieldException {
    Joined<?> widened = ExpressionMatrices.join(Matrices.parse("1/2"), List.of(sqrt(2)));
    assertEquals("Q(sqrt(2))", widened.matrix().domain().descriptor());
    assertEquals("1/2\n", Matrices.text(widened.matrix()));
    Joined<?> joined =
        ExpressionMatrices.join(ExpressionMatrices.of(1, List.of(sqrt(6))), List.of(sqrt(2)));
    assertEquals("Q(sqrt(2),sqrt(3))", joined.matrix().domain().descriptor());
    assertEquals("sqrt(6)\n", Matrices.text(joined.matrix()));
    assertEquals("[sqrt(2)]", joined.values().toString());
  }

  @Test
  void theLimitCountsTheMatrixsFieldToo() throws FieldException {
    var x = ExpressionMatrices.of(1, List.of(cos(1, 127)));
    FieldException refusal =
        assertThrows(
            FieldException.class, () -> ExpressionMatrices.join(x, List.of(integer(1), sqrt(2))));
    assertEquals(1, refusal.index());
  }
}
