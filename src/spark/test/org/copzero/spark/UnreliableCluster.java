package org.copzero.spark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** Runs tasks on the calling thread, serialized both ways, in random order, and some twice. */
class UnreliableCluster implements Cluster {
  private record Waiting<R extends Serializable>(Task<R> task, CompletableFuture<R> result) {
    void run() {
      try {
        result.complete(copy(copy(task).run()));
      } catch (IOException | ClassNotFoundException failure) {
        throw new AssertionError(failure);
      }
    }
  }

  /** Lets the cluster work on while its user waits. */
  private final class Polled<R> extends CompletableFuture<R> {
    @Override
    public boolean isDone() {
      if (!working && !super.isDone()) {
        runSome();
      }
      return super.isDone();
    }
  }

  /** The least that spark.rpc.message.maxSize can be. */
  private static final int LARGEST_TASK = 1 << 20;

  /** A handle holds only its value's number here, as a broadcast's does. */
  private static final List<Object> SHARED = new ArrayList<>();

  final List<CompletableFuture<?>> results = new ArrayList<>();
  private final List<Waiting<?>> waiting = new ArrayList<>();
  private final Random random;
  private boolean working;

  UnreliableCluster(Random random) {
    this.random = random;
  }

  @Override
  public int cores() {
    runSome();
    return 1 + random.nextInt(2);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <V extends Serializable> Shared<V> share(V value) {
    int number = SHARED.size();
    SHARED.add(value);
    return () -> (V) SHARED.get(number);
  }

  @Override
  public <R extends Serializable> List<CompletableFuture<R>> submit(List<? extends Task<R>> tasks) {
    List<CompletableFuture<R>> futures = new ArrayList<>();
    for (Task<R> task : tasks) {
      assertTrue(serialized(task).length < LARGEST_TASK);
      futures.add(new Polled<>());
      waiting.add(new Waiting<>(task, futures.get(futures.size() - 1)));
    }
    results.addAll(futures);
    runSome();
    return futures;
  }

  /** Whether some task is neither finished nor cancelled. */
  boolean isBusy() {
    return results.stream().anyMatch(result -> !result.copy().isDone());
  }

  /** Until one more task has its result. */
  private void runSome() {
    working = true;
    for (boolean fresh = false; !fresh && !waiting.isEmpty(); ) {
      Waiting<?> next = waiting.remove(random.nextInt(waiting.size()));
      fresh = !next.result.isDone();
      next.run();
      if (random.nextInt(4) == 0) {
        waiting.add(next);
      }
    }
    working = false;
  }

  @SuppressWarnings("unchecked")
  private static <V> V copy(V value) throws IOException, ClassNotFoundException {
    return (V) new ObjectInputStream(new ByteArrayInputStream(serialized(value))).readObject();
  }

  private static byte[] serialized(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException failure) {
      throw new AssertionError(failure);
    }
    return bytes.toByteArray();
  }
}
