package org.copzero;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.copzero.Samples.rational;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.copzero.testing.DegenerateMatrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchTest {
  private static final ReportStyle JSON = ReportStyle.of(Format.JSON);
  private static final SymmetricMatrix<?> SMALL = rational("[1 -1; -1 1]");
  private static final Options TWO = Options.defaults().withThreads(2);

  private final List<Result<?>> results = new ArrayList<>();

  @Test
  void theReportIsThatOfEachMatrixAloneAtEveryThreadCount() throws IOException {
    Random random = new Random(1);
    List<SymmetricMatrix<?>> matrices = new ArrayList<>();
    StringBuilder alone = new StringBuilder();
    for (int at = 0; at < 1500; at++) {
      var matrix = new SymmetricMatrix<>(DegenerateMatrices.drawSmall(random, 1 + at % 6));
      matrices.add(matrix);
      alone.append(Report.render(Copzero.analyze(matrix), JSON));
    }
    for (int threads : new int[] {1, 2, 7}) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (Report report = Report.open(out, JSON)) {
        Options options = TWO.withThreads(threads);
        MatrixSource source = MatrixSource.of(matrices);
        assertTrue(Copzero.answerAll(Question.ANALYZE, source, options, results::add, report));
      }
      assertEquals(alone.toString(), out.toString(UTF_8));
    }
  }

  @Test
  void anEndlessSourceIsReadOnlyABoundedWayAhead() throws IOException {
    AtomicInteger read = new AtomicInteger();
    AtomicInteger answered = new AtomicInteger();
    MatrixSource endless = () -> Optional.of(SMALL.withName("" + read.getAndIncrement()));
    BatchListener listener =
        result -> {
          assertEquals("" + answered.getAndIncrement(), result.matrix().name());
          assertTrue(read.get() - answered.get() < 2000);
        };
    Options options = TWO.withCancellation(() -> answered.get() >= 10_000);
    assertFalse(Copzero.answerAll(Question.CHECK, endless, options, listener));
  }

  @Test
  void anAnswerIsFlushedBeforeMoreInputArrives() throws IOException {
    Semaphore flushes = new Semaphore(1);
    AtomicInteger left = new AtomicInteger(3);
    MatrixSource dialogue =
        () -> {
          flushes.acquireUninterruptibly();
          return left.getAndDecrement() > 0 ? Optional.of(SMALL) : Optional.empty();
        };
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            flushes.release(size() > 0 ? 1 : 0);
            reset();
          }
        };
    Copzero.answerAll(Question.ZEROS, dialogue, TWO, results::add, Report.open(out, JSON));
    assertEquals(3, results.size());
  }

  @Test
  void aCancellationEndsABatchWhoseSourceIsStalled() throws IOException {
    Semaphore input = new Semaphore(1);
    MatrixSource stalled =
        () -> {
          input.acquireUninterruptibly();
          return Optional.of(SMALL);
        };
    AtomicBoolean cancelled = new AtomicBoolean();
    Options options = TWO.withCancellation(cancelled::get);
    assertFalse(
        Copzero.answerAll(
            Question.CHECK, stalled, options, result -> cancelled.set(results.add(result))));
    assertEquals(1, results.size());
    input.release();
  }

  @Test
  void aHardMatrixIsSetAsideAndKeepsItsPlace() throws IOException {
    SymmetricMatrix<?> hard = Samples.endless();
    MatrixSource source = MatrixSource.of(List.of(hard, SMALL, hard, SMALL));
    Options options = TWO.withThreads(3).withTimeLimit(Duration.ofMillis(400));
    assertTrue(Copzero.answerAll(Question.CHECK, source, options, results::add));
    assertEquals(
        List.of(Verdict.UNDECIDED, Verdict.BOUNDARY, Verdict.UNDECIDED, Verdict.BOUNDARY),
        results.stream().map(Result::verdict).toList());
    assertEquals(Incomplete.Cause.TIME_LIMIT, ((Incomplete<?>) results.get(2)).cause());
  }

  @Test
  void aReportThatIsCutWhileItIsWrittenSaysSo() throws IOException {
    // Forty pairs, of which a polytope takes one index each: 2^40 polytopes.
    long[][] rows = new long[80][80];
    IntStream.range(0, 80).forEach(i -> rows[i][i ^ 1] = 1);
    AtomicBoolean cancelled = new AtomicBoolean();
    StringBuilder end = new StringBuilder();
    OutputStream tail =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] bytes, int from, int length) {
            end.delete(0, Math.max(0, end.length() - 40));
            end.append(new String(Arrays.copyOfRange(bytes, from, from + length), UTF_8));
            cancelled.set(true);
          }
        };
    Copzero.answerAll(
        Question.ANALYZE,
        MatrixSource.of(List.of(SymmetricMatrix.of(rows))),
        TWO.withCancellation(cancelled::get),
        results::add,
        Report.open(tail, JSON));
    assertTrue(end.toString().endsWith("\"complete\":false}\n"));
    assertInstanceOf(Analysis.class, results.get(0));
    assertEquals(Verdict.BOUNDARY, assertInstanceOf(Incomplete.class, results.get(1)).verdict());
  }

  @Test
  void aRefusalEndsTheBatchUnlessTheListenerTakesIt() {
    MatrixSource source = MatrixSource.parse("1#1\n2#1,x,1\n1#0\n", ReadOptions.exact());
    assertThrows(
        InputException.class, () -> Copzero.answerAll(Question.CHECK, source, TWO, results::add));
    assertEquals(1, results.size());
  }

  @Test
  void aFailureOfTheSourceReachesTheCaller() {
    MatrixSource broken =
        () -> {
          throw new IllegalStateException();
        };
    assertThrows(
        IllegalStateException.class,
        () -> Copzero.answerAll(Question.CHECK, broken, TWO, results::add));
  }

  @Test
  void aPointMayLieOutsideTheFieldOfItsMatrix() throws IOException {
    Question question = Question.locate("sqrt(2), sqrt(2)");
    Copzero.answerAll(question, MatrixSource.of(List.of(SMALL)), TWO, results::add);
    assertTrue(((Analysis<?>) results.get(0)).location().orElseThrow().minimalZero().isPresent());
  }
}
