package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The grammar of versions 1 and 2. Hands each line to the class that checks it. */
final class Parser<E> {
  private static final int MAX_ORDER = 65_535;
  private static final int BYTES_PER_ENTRY = 12;
  private static final int BYTES_PER_SUPPORT = 32;

  private final Words words;
  private final Arithmetic<E> arithmetic;
  private final Consumer<ProvedZero> zeroListener;
  private final int version;
  private final int order;

  private Parser(
      Words words,
      Arithmetic<E> arithmetic,
      Consumer<ProvedZero> zeroListener,
      int version,
      int order) {
    this.words = words;
    this.arithmetic = arithmetic;
    this.zeroListener = zeroListener;
    this.version = version;
    this.order = order;
  }

  static Ruling read(
      Words words, Predicate<StatedMatrix> expected, Consumer<ProvedZero> zeroListener)
      throws IOException {
    words.expectLine("copzero-certificate");
    int version = List.of("1", "2").indexOf(words.next()) + 1;
    require(version > 0, "format: this release reads only versions 1 and 2");
    words.expectLine("order");
    int order = words.bounded(words.next(), 1, MAX_ORDER, "the order");
    words.hold((long) BYTES_PER_ENTRY * order * order);
    Optional<StatedMatrix.Root> root = field(words);
    Arithmetic<?> arithmetic =
        root.isPresent() ? new RootArithmetic(root.get()) : new Arithmetic.Integers();
    Parser<?> parser = new Parser<>(words, arithmetic, zeroListener, version, order);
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
    String word = words.next();
    int degree = (int) word.chars().filter(c -> c == ',').count();
    require(
        degree <= RootArithmetic.MAX_DEGREE,
        "limit: the field's degree is over " + RootArithmetic.MAX_DEGREE);
    List<BigInteger> polynomial = words.coefficients(word, degree + 1);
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
    words.expectLine("claim");
    String kind = words.next();
    if (kind.equals("minimum")) {
      return minimum(stated);
    }
    Matrix<E> matrix = new Matrix<>(arithmetic, stated.rows(), x -> x);
    if (kind.equals("not-copositive")) {
      words.expectLine("witness");
      int[] support = indicesUpToColon();
      new Claim<>(matrix).witness(support, numbers(support.length));
      return new Ruling.NotCopositive(order);
    }
    require(
        kind.equals("copositive"),
        "format: the claim must be 'copositive', 'not-copositive' or 'minimum'");
    int zeros = words.bounded(words.next(), 0, Integer.MAX_VALUE, "the number of zeros");
    copositive(matrix, zeros);
    return new Ruling.Copositive(order, zeros);
  }

  /** The minimum of X/Q is A/B if Y = BX - QAJ is copositive and has a zero. */
  private Ruling minimum(StatedMatrix stated) throws IOException {
    require(version >= 2, "format: the claim 'minimum' needs version 2");
    int count = words.bounded(words.next(), 1, Integer.MAX_VALUE, "the number of minimizers");
    words.expectLine("value");
    List<BigInteger> a = words.coefficients(words.next(), arithmetic.degree());
    BigInteger b = words.integer(words.next());
    require(b.signum() > 0, "value: the denominator is not positive");
    E scale = arithmetic.of(b);
    E shift = arithmetic.multiply(arithmetic.of(stated.denominator().negate()), arithmetic.of(a));
    int sign = arithmetic.sign(arithmetic.of(a));
    UnaryOperator<E> image = x -> arithmetic.add(arithmetic.multiply(scale, x), shift);
    // Equal entries share their memory, as they do in the stated matrix.
    Map<E, E> seen = new HashMap<>();
    copositive(new Matrix<>(arithmetic, stated.rows(), x -> seen.computeIfAbsent(x, image)), count);
    return new Ruling.SimplexMinimum(stated, count, a, b, sign);
  }

  private void copositive(Matrix<E> matrix, int zeros) throws IOException {
    Claim<E> claim = new Claim<>(matrix);
    for (int read = 0; read < zeros; read++) {
      words.expectLine("zero");
      int[] support = indicesUpToColon();
      words.hold(BYTES_PER_SUPPORT + 2L * support.length);
      List<List<BigInteger>> values = new ArrayList<>(support.length);
      while (values.size() < support.length) {
        values.add(words.coefficients(words.next(), arithmetic.degree()));
      }
      BitSet vanishing = claim.zero(support, values.stream().map(arithmetic::of).toList());
      zeroListener.accept(new ProvedZero(support, values, vanishing));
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
        rules.count(indices, classes(indices.length - fixed.length));
      }
      case "weighted" -> {
        require(version >= 2, "format: the step 'weighted' needs version 2");
        int[] indices = tree.indices();
        List<BigInteger> weights = integers(indices.length);
        colon();
        rules.weighted(indices, weights, classes(indices.length - fixed.length));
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
    rules.definite(indices, scale, weights, new Factor(factor));
  }

  private int[] classes(int count) throws IOException {
    int[] classes = new int[count];
    for (int at = 0; at < count; at++) {
      classes[at] = words.bounded(words.next(), 1, count, "a class") - 1;
    }
    return classes;
  }

  private int index(String word) {
    return words.bounded(word, 1, order, "an index") - 1;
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
    colon();
    return integers(count);
  }

  private void colon() throws IOException {
    require(words.next().equals(":"), "format: expected ':'");
  }

  private List<BigInteger> integers(int count) throws IOException {
    List<BigInteger> integers = new ArrayList<>(count);
    while (integers.size() < count) {
      integers.add(words.integer(words.next()));
    }
    return integers;
  }
}
