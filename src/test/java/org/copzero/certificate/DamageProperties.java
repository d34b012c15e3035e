package org.copzero.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.copzero.checker.Checker;
import org.copzero.checker.Ruling;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.tree.Shortcuts;
import org.copzero.testing.BruteForce;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/** Whenever the checker accepts a damaged certificate, brute force confirms what it then claims. */
class DamageProperties {
  private static final int DAMAGES_PER_CERTIFICATE = 12;
  private static final int FIRST_ROW = 4;

  private enum Damage {
    DROP_BRANCH,
    DROP_ZERO,
    ADD_LARGER_ZERO,
    CHANGE_NUMBER,
    CHANGE_MATRIX,
    COPY_LINE,
    CUT
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> matrices() {
    return DegenerateMatrices.small().filter(x -> x.order() <= 6);
  }

  @Property(tries = 600)
  void anAcceptedClaimIsTrue(@ForAll("matrices") ExactMatrix<BigFraction> x, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    String whole = Proofs.certify(x, Shortcuts.ALL);
    for (int round = 0; round < DAMAGES_PER_CERTIFICATE; round++) {
      Damage damage = Damage.values()[random.nextInt(Damage.values().length)];
      String text = damaged(whole, damage, random);
      if (text.equals(whole)) {
        continue;
      }
      Ruling ruling = Checker.check(Proofs.bytes(text), stated -> true);
      boolean accepted = !(ruling instanceof Ruling.Rejected);
      Statistics.collect(damage, accepted);
      if (accepted) {
        assertFalse(damage == Damage.CUT, text);
        assertTrueClaim(text.lines().toList(), ruling);
      }
    }
    Statistics.coverage(
        coverage -> {
          for (Damage damage : Damage.values()) {
            coverage.check(damage, false).count(count -> count >= 30);
          }
          coverage.check(Damage.CHANGE_MATRIX, true).count(count -> count >= 30);
          coverage.check(Damage.CHANGE_NUMBER, true).count(count -> count >= 30);
        });
  }

  /** Reads the matrix and the zeros afresh, so as not to rely on the checker's parser. */
  private static void assertTrueClaim(List<String> lines, Ruling ruling) {
    List<String[]> rows = starting(lines, "row ").stream().map(row -> row.split(" ")).toList();
    var denominator = new BigInteger(lines.get(FIRST_ROW - 1).split(" ")[1]);
    var x =
        Matrices.of(
            rows.size(),
            (i, j) -> new BigFraction(new BigInteger(rows.get(i)[1 + j - i]), denominator));
    Outcome<BigFraction> truth = BruteForce.solve(x);
    assertEquals(Proofs.expected(x.order(), truth), ruling, lines::toString);
    if (truth instanceof Outcome.Copositive<BigFraction> found) {
      List<String> listed = starting(lines, "zero ");
      for (int j = 0; j < listed.size(); j++) {
        TreeMap<Integer, Integer> zero = vector(listed.get(j));
        int sum = zero.values().stream().mapToInt(value -> value).sum();
        assertEquals(
            Arrays.stream(found.zeros().support(j)).mapToObj(i -> i + 1).toList(),
            List.copyOf(zero.keySet()));
        assertEquals(
            found.zeros().values(j),
            zero.values().stream().map(value -> new BigFraction(value, sum)).toList());
      }
    }
  }

  private static String damaged(String whole, Damage damage, Random random) {
    List<String> lines = new ArrayList<>(whole.lines().toList());
    int firstStep = lines.indexOf("tree") + 1;
    int end = lines.size() - 1;
    int order = starting(lines, "row ").size();
    List<String> zeros = starting(lines, "zero ");
    switch (damage) {
      case CUT -> {
        return whole.substring(0, random.nextInt(whole.length()));
      }
      case DROP_BRANCH -> {
        if (firstStep > 0) {
          dropBranch(lines, random.nextInt(firstStep, end));
        }
      }
      case COPY_LINE -> {
        int from = Math.max(firstStep, 1);
        lines.set(random.nextInt(from, end), lines.get(random.nextInt(from, end)));
      }
      case CHANGE_MATRIX -> changeNumber(lines, FIRST_ROW - 1 + random.nextInt(order + 1), random);
      case CHANGE_NUMBER -> changeNumber(lines, random.nextInt(FIRST_ROW + order, end), random);
      case DROP_ZERO -> {
        if (!zeros.isEmpty()) {
          zeros.remove(random.nextInt(zeros.size()));
          replaceZeros(lines, order, zeros);
        }
      }
      case ADD_LARGER_ZERO -> {
        if (!zeros.isEmpty()) {
          zeros.add(sum(zeros.get(0), zeros.get(random.nextInt(zeros.size()))));
          replaceZeros(lines, order, zeros);
        }
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Removes a leaf, or an inner step with its first subtree, which leaves a well-formed tree. */
  private static void dropBranch(List<String> lines, int at) {
    int open = lines.remove(at).matches("(split|part) .*") ? 1 : 0;
    while (open > 0) {
      String step = lines.remove(at);
      open += step.matches("(split|part) .*") ? 1 : step.equals("clash") ? 0 : -1;
    }
  }

  private static void changeNumber(List<String> lines, int at, Random random) {
    String[] words = lines.get(at).split(" ");
    int[] numbers =
        IntStream.range(0, words.length).filter(i -> words[i].matches("-?\\d+")).toArray();
    if (numbers.length > 0) {
      int word = numbers[random.nextInt(numbers.length)];
      long old = Long.parseLong(words[word]);
      words[word] = "" + List.of(old - 1, old - 1, old + 1, -old, 0L).get(random.nextInt(5));
      lines.set(at, String.join(" ", words));
    }
  }

  /** Keeps the count and the order right, so that only the mathematics can be wrong. */
  private static void replaceZeros(List<String> lines, int order, List<String> zeros) {
    Comparator<int[]> bySize = Comparator.comparingInt(support -> support.length);
    zeros.sort(
        Comparator.comparing(
            zero -> vector(zero).keySet().stream().mapToInt(i -> i).toArray(),
            bySize.thenComparing(Arrays::compare)));
    lines.removeIf(line -> line.startsWith("zero "));
    lines.set(FIRST_ROW + order, "claim copositive " + zeros.size());
    lines.addAll(FIRST_ROW + order + 1, zeros);
  }

  private static String sum(String one, String other) {
    TreeMap<Integer, Integer> sum = vector(one);
    vector(other).forEach((index, value) -> sum.merge(index, value, Integer::sum));
    return ("zero " + sum.keySet() + " : " + sum.values()).replaceAll("[\\[\\],]", "");
  }

  private static TreeMap<Integer, Integer> vector(String line) {
    String[] words = line.split(" ");
    int size = words.length / 2 - 1;
    TreeMap<Integer, Integer> vector = new TreeMap<>();
    for (int at = 1; at <= size; at++) {
      vector.put(Integer.valueOf(words[at]), Integer.valueOf(words[at + size + 1]));
    }
    return vector;
  }

  private static List<String> starting(List<String> lines, String keyword) {
    return lines.stream()
        .filter(line -> line.startsWith(keyword))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
