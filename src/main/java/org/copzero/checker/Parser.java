package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The grammar of version 1. Hands each line to the class that checks it. */
final class Parser<E> {
  private static final int MAX_ORDER = 65_535;
  private static final int BYTES_PER_ENTRY = 12;
  private static final int BYTES_PER_SUPPORT = 32;

  private final Words words;
  private final Arithmetic<E> arithmetic;
  private final int order;

  private Parser(Words words, Arithmetic<E> arithmetic, int order) {
    this.words = words;
    this.arithmetic = arithmetic;
    this.order = order;
  }

  static Ruling read(Words words, Predicate<StatedMatrix> expected) throws IOException {
    words.expectLine("copzero-certificate");
    require(words.next().equals("1"), "format: this release reads only version 1");
    words.expectLine("order");
    int order = Words.bounded(words.next(), 1, MAX_ORDER, "the order");
    words.hold((long) BYTES_PER_ENTRY * order * order);
    Optional<StatedMatrix.Root> root = field(words);
    Arithmetic<?> arithmetic =
        root.isPresent() ? new RootArithmetic(root.get()) : new Arithmetic.Integers();
    Parser<?> parser = new Parser<>(words, arithmetic, order);
    StatedMatrix stated = parser.matrix(root);
    require(expected.test(stated), "matrix: the certificate is about another matrix");
    Ruling proved = parser.claim(stated);
    require(words.nextLine().equals("end"), "format: the proof is whole, so 'end' must follow");
    words.endFile();
    return proved;
  }

  private static Optional<StatedMatrix.Root> field(Words words) throws IOException {
    words.expectLine("field");
    String kind = words.next();
    if (kind.equals("rational")) {
      return Optional.empty();
    }
    require(kind.equals("algebraic"), "format: the field must be 'rational' or 'algebraic'");
    List<BigInteger> polynomial = words.coefficients(words.next(), RootArithmetic.MAX_DEGREE + 1);
    BigInteger low = words.integer(words.next());
    BigInteger high = words.integer(words.next());
    return Optional.of(new StatedMatrix.Root(polynomial, low, high, words.integer(words.next())));
  }

  private StatedMatrix matrix(Optional<StatedMatrix.Root> root) throws IOException {
    words.expectLine("denominator");
    BigInteger denominator = words.integer(words.next());
    require(denominator.signum() > 0, "matrix: the denominator is not positive");
    Map<String, List<BigInteger>> seen = new HashMap<>();
    List<List<List<BigInteger>>> rows = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      words.expectLine("row");
      List<List<BigInteger>> row = new ArrayList<>(order - i);
      for (int j = i; j < order; j++) {
        row.add(
            seen.computeIfAbsent(words.next(), w -> words.coefficients(w, arithmetic.degree())));
      }
      words.holdLine();
      rows.add(row);
    }
    return new StatedMatrix(root, denominator, rows);
  }

  private Ruling claim(StatedMatrix stated) throws IOException {
    Matrix<E> matrix = new Matrix<>(arithmetic, stated.rows());
    Claim<E> claim = new Claim<>(matrix);
    words.expectLine("claim");
    String kind = words.next();
    if (kind.equals("not-copositive")) {
      words.expectLine("witness");
      int[] support = indicesUpToColon();
      claim.witness(support, numbers(support.length));
      return new Ruling.NotCopositive(order);
    }
    require(
        kind.equals("copositive"), "format: the claim must be 'copositive' or 'not-copositive'");
    int zeros = Words.bounded(words.next(), 0, Integer.MAX_VALUE, "the number of zeros");
    for (int read = 0; read < zeros; read++) {
      words.expectLine("zero");
      int[] support = indicesUpToColon();
      words.hold(BYTES_PER_SUPPORT + 2L * support.length);
      claim.zero(support, numbers(support.length));
    }
    words.expectLine("tree");
    Tree tree = new Tree(matrix);
    Rules<E> rules = new Rules<>(matrix);
    while (!tree.isClosed()) {
      String step = words.nextLine();
      switch (step) {
        case "split" -> tree.split(index(words.next()));
        case "part" -> tree.part(part());
        case "clash" -> tree.dropClashes();
        default -> {
          leaf(step, tree, rules, claim);
          tree.close();
        }
      }
    }
    return new Ruling.Copositive(order, zeros);
  }

  private void leaf(String step, Tree tree, Rules<E> rules, Claim<E> claim) throws IOException {
    int[] fixed = tree.fixed();
    switch (step) {
      case "empty" -> require(tree.indices().length == 0, "empty: F or C is not empty");
      case "listed" -> require(claim.lists(fixed), "listed: F is not the support of a listed zero");
      case "branch" -> rules.branch(fixed, tree.indices(), numbers(fixed.length));
      case "exclude" -> rules.exclude(fixed, numbers(fixed.length));
      case "definite" -> definite(tree.indices(), rules);
      case "count" -> {
        int[] indices = tree.indices();
        int[] classes = new int[indices.length - fixed.length];
        for (int at = 0; at < classes.length; at++) {
          classes[at] = Words.bounded(words.next(), 1, classes.length, "a class") - 1;
        }
        rules.count(indices, classes);
      }
      default -> throw new Flaw("tree: a node is still open, and this line is no step");
    }
  }

  private void definite(int[] indices, Rules<E> rules) throws IOException {
    BigInteger scale = words.integer(words.next());
    List<BigInteger> weights = integersAfterColon(indices.length);
    List<List<BigInteger>> factor = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      factor.add(integersAfterColon(i + 1));
    }
    rules.definite(indices, scale, weights, factor);
  }

  private int index(String word) {
    return Words.bounded(word, 1, order, "an index") - 1;
  }

  private int[] part() throws IOException {
    int[] part = {};
    do {
      part = append(part, words.next());
    } while (words.hasNext());
    return part;
  }

  private int[] indicesUpToColon() throws IOException {
    int[] support = append(new int[0], words.next());
    for (String word = words.next(); !word.equals(":"); word = words.next()) {
      support = append(support, word);
    }
    return support;
  }

  private int[] append(int[] indices, String word) {
    int size = indices.length;
    int[] longer = Arrays.copyOf(indices, size + 1);
    longer[size] = index(word);
    require(size == 0 || indices[size - 1] < longer[size], "format: the indices do not ascend");
    return longer;
  }

  private List<E> numbers(int count) throws IOException {
    List<E> numbers = new ArrayList<>(count);
    while (numbers.size() < count) {
      numbers.add(arithmetic.of(words.coefficients(words.next(), arithmetic.degree())));
    }
    return numbers;
  }

  private List<BigInteger> integersAfterColon(int count) throws IOException {
    require(words.next().equals(":"), "format: expected ':'");
    List<BigInteger> integers = new ArrayList<>(count);
    while (integers.size() < count) {
      integers.add(words.integer(words.next()));
    }
    return integers;
  }
}
