package org.copzero.input.entry;

import java.util.IdentityHashMap;
import java.util.List;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.hipparchus.fraction.BigFraction;

/** A scalar that multiplies a whole matrix, as in {@code 1/2*[...]} or MATLAB's 1.0e+03 *. */
public final class ScalarFactor {
  public static final ScalarFactor NONE = new ScalarFactor(Term.of(BigFraction.ONE), "");

  private static final int REMEMBERED = 1 << 12;

  private final Term value;
  private final String text;
  private final IdentityHashMap<Expression, Expression> products = new IdentityHashMap<>();

  private ScalarFactor(Term value, String text) {
    this.value = value;
    this.text = text;
  }

  /** This factor times a product. A sum is refused, since it would not multiply the matrix. */
  public ScalarFactor and(Span product) throws SyntaxException {
    try {
      Term both = value.times(new EntryParser(product).parseProduct());
      both.algebraic();
      String shown = Span.quote(product.text());
      return new ScalarFactor(both, text.isEmpty() ? shown : text + " and " + shown);
    } catch (ArithmeticException e) {
      throw product.error(0, Span.quote(product.text()) + ": " + e.getMessage());
    }
  }

  public Expression times(Expression entry, Span span, int offset) throws SyntaxException {
    if (text.isEmpty()) {
      return entry;
    }
    Expression product = products.get(entry);
    if (product == null) {
      try {
        product = value.times(Term.of(entry)).value();
      } catch (ArithmeticException e) {
        throw span.error(offset, "times " + text + ", " + e.getMessage());
      }
      if (products.size() < REMEMBERED) {
        products.put(entry, product);
      }
    }
    return product;
  }

  public void addNote(List<String> notes) {
    if (!text.isEmpty()) {
      notes.add("every entry was multiplied by the factor " + text);
    }
  }
}
