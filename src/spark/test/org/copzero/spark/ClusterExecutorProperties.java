package org.copzero.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.copzero.Certificates;
import org.copzero.ClusterAccess;
import org.copzero.Copzero;
import org.copzero.Families;
import org.copzero.Format;
import org.copzero.Incomplete;
import org.copzero.MinimalZeros;
import org.copzero.Options;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.Result;
import org.copzero.SymmetricMatrix;
import org.copzero.Verification;
import org.copzero.checker.Checker;
import org.copzero.checker.Ruling;
import org.hipparchus.fraction.BigFraction;

/** However a cluster orders and repeats its tasks, the answer is that of one machine. */
class ClusterExecutorProperties {
  /** Every task pauses as soon as it can, so that small trees are cut too. */
  private static final Slicing BRIEFEST = new Slicing(0, 0, 0);

  @Property(tries = 60, seed = "10")
  void theBytesAreThoseOfOneMachine(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    SymmetricMatrix<?> x = draw(random);
    UnreliableCluster cluster = new UnreliableCluster(random);
    Result<?> result = Copzero.zeros(x, on(cluster));
    assertEquals(json(Copzero.zeros(x)), json(result));
    assertEquals(json(Copzero.check(x)), json(Copzero.check(x, on(cluster))));
    assertFalse(cluster.isBusy());
    requireSometimes("many tasks", cluster.results.size() > 20);
    requireSometimes("cancelled", cluster.results.stream().anyMatch(r -> r.isCancelled()));
  }

  @Property(tries = 12, seed = "12")
  void aMinimizationIsThatOfOneMachine(@ForAll long seed) throws IOException {
    SymmetricMatrix<?> x = Families.nowak(40, 0.9, seed);
    BigFraction within = new BigFraction(500);
    UnreliableCluster cluster = new UnreliableCluster(new Random(seed));
    Path proof = Files.createTempFile("copzero", ".proof");
    Options options = on(cluster).withNearMinimizers(within).withCertificate(proof);
    assertEquals(
        json(Copzero.minimize(x, Options.defaults().withNearMinimizers(within))),
        json(Copzero.minimize(x, options)));
    assertInstanceOf(Verification.Proved.class, Certificates.verify(proof, x));
    Files.delete(proof);
    requireSometimes("many tasks", cluster.results.size() > 5);
  }

  @Property(tries = 20, seed = "11")
  void aRunInStagesEndsAlikeAndItsCertificateVerifies(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    SymmetricMatrix<?> x = draw(random);
    Path folder = Files.createTempDirectory("copzero");
    Path proof = folder.resolve("proof");
    Result<?> result;
    int stages = 0;
    do {
      UnreliableCluster cluster = new UnreliableCluster(random);
      int tasks = 8 << stages++;
      Options options = on(cluster).withCancellation(() -> cluster.results.size() > tasks);
      result =
          Copzero.zeros(x, options.withCertificate(proof).withCheckpoint(folder.resolve("saved")));
    } while (result instanceof Incomplete<?>);
    assertEquals(json(Copzero.zeros(x)), json(result));
    try (InputStream in = Files.newInputStream(proof)) {
      Ruling claim =
          result instanceof MinimalZeros<?> zeros
              ? new Ruling.Copositive(x.order(), zeros.minimalZeros().size())
              : new Ruling.NotCopositive(x.order());
      assertEquals(claim, Checker.check(in, stated -> true));
    }
    requireSometimes("resumed", stages > 1);
    for (String name : List.of("proof", "saved", "saved.proof", "")) {
      Files.delete(folder.resolve(name));
    }
  }

  @Example
  void aTaskThatTheClusterGivesUpIsAnErrorAndNoAnswer() {
    Cluster failing =
        new UnreliableCluster(new Random(1)) {
          @Override
          public <R extends Serializable> List<CompletableFuture<R>> submit(
              List<? extends Task<R>> tasks) {
            var failure = new ClusterException("lost", new Exception("four times\n\tat Spark"));
            return tasks.stream().map(task -> CompletableFuture.<R>failedFuture(failure)).toList();
          }
        };
    SymmetricMatrix<?> x = SymmetricMatrix.parse("[1 -1; -1 1]");
    IOException failure = assertThrows(IOException.class, () -> Copzero.zeros(x, on(failing)));
    assertEquals("lost: four times", failure.getMessage());
  }

  private static Options on(Cluster cluster) {
    return ClusterAccess.withExecutor(
        Options.defaults(), new ClusterExecutor(cluster, BRIEFEST, null));
  }

  /** A clique matrix near its critical k: as it is, scaled out of that form, or by square roots. */
  private static SymmetricMatrix<?> draw(Random random) {
    int kind = random.nextInt(4);
    int order = kind < 2 ? 70 : 24;
    int k = (kind < 2 ? 12 : 7) + random.nextInt(4);
    StringBuilder line = new StringBuilder(order + "#");
    for (int i = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        line.append(i != j && random.nextInt(4) > 0 ? -1 : k - 1);
        for (int index : new int[] {i, j}) {
          line.append(kind < 2 || index % 2 == 0 ? "" : kind == 2 ? "*3" : "*sqrt(2)");
        }
        line.append(',');
      }
    }
    return SymmetricMatrix.parse(line.substring(0, line.length() - 1));
  }

  private static String json(Result<?> result) {
    return Report.render(result, ReportStyle.of(Format.JSON));
  }

  private static void requireSometimes(String label, boolean happened) {
    Statistics.label(label).collect(happened).coverage(c -> c.check(true).count(n -> n > 0));
  }
}
