package org.copzero.number.field;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.copzero.number.Expression;
import org.copzero.runtime.StopSignal;

/**
 * Computes a result for an expression from its leaves up. It does not recurse, as a long sum is a
 * deep tree.
 *
 * @param <R> the results
 */
interface ExpressionFold<R> {
  /** The result for a rational number, a square root, a cosine or a sine. */
  R leaf(Expression leaf);

  R sum(R left, R right);

  R product(R left, R right);

  R power(R base, int exponent);

  default R fold(Expression expression) {
    List<Expression> nodes = nodes(expression);
    Deque<R> results = new ArrayDeque<>();
    for (int at = nodes.size() - 1; at >= 0; at--) {
      StopSignal.poll();
      Expression node = nodes.get(at);
      if (node instanceof Expression.Sum) {
        results.push(sum(results.pop(), results.pop()));
      } else if (node instanceof Expression.Product) {
        results.push(product(results.pop(), results.pop()));
      } else if (node instanceof Expression.Power power) {
        results.push(power(results.pop(), power.exponent()));
      } else {
        results.push(leaf(node));
      }
    }
    return results.pop();
  }

  /** The expression's nodes in prefix order. */
  static List<Expression> nodes(Expression expression) {
    List<Expression> nodes = new ArrayList<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Expression node = pending.pop();
      nodes.add(node);
      if (node instanceof Expression.Sum sum) {
        pending.push(sum.right());
        pending.push(sum.left());
      } else if (node instanceof Expression.Product product) {
        pending.push(product.right());
        pending.push(product.left());
      } else if (node instanceof Expression.Power power) {
        pending.push(power.base());
      }
    }
    return nodes;
  }
}
