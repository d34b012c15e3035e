package org.copzero.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * The cluster that spark-submit names. It is not contacted before there is work for it, so bad
 * input is refused at once.
 *
 * <p>Each call of {@link #submit} is one Spark job, whose results are taken as they come. Waiting
 * for whole stages would idle every core until the slowest subtree ends.
 */
public final class SparkCluster implements Cluster, AutoCloseable {
  private volatile @Nullable JavaSparkContext context;

  @Override
  public int cores() {
    return context().defaultParallelism();
  }

  @Override
  public <V extends Serializable> Shared<V> share(V value) {
    Broadcast<V> broadcast = context().broadcast(value);
    return broadcast::value;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A failure is read from the task's own future.
  public <R extends Serializable> List<CompletableFuture<R>> submit(List<? extends Task<R>> tasks) {
    List<CompletableFuture<R>> results = new ArrayList<>();
    tasks.forEach(task -> results.add(new CompletableFuture<>()));
    SimpleFutureAction<BoxedUnit> job;
    try {
      job = start(new ArrayList<>(tasks), results);
    } catch (IllegalStateException stopped) {
      fail(results, stopped);
      return results;
    }
    job.onComplete(
        end -> end.isFailure() && fail(results, end.failed().get()), ExecutionContext.global());
    // Spark cancels whole jobs only, so that waits for the tasks that are still wanted.
    AtomicInteger wanted = new AtomicInteger(results.size());
    for (CompletableFuture<R> result : results) {
      result.whenComplete(
          (value, failure) -> {
            if (wanted.decrementAndGet() == 0
                && results.stream().anyMatch(CompletableFuture::isCancelled)) {
              job.cancel();
            }
          });
    }
    return results;
  }

  @Override
  public void close() {
    JavaSparkContext started = context;
    if (started != null) {
      // Cancelled tasks report their end to a scheduler that has gone, which it logs as an error.
      started.setLogLevel("OFF");
      started.stop();
    }
  }

  private <R> SimpleFutureAction<BoxedUnit> start(
      List<Task<R>> tasks, List<CompletableFuture<R>> results) {
    List<Object> partitions = IntStream.range(0, tasks.size()).<Object>mapToObj(at -> at).toList();
    return context()
        .sc()
        .submitJob(
            context().parallelize(tasks, tasks.size()).rdd(),
            new OnExecutor<R>(),
            CollectionConverters.asScala(partitions).toList(),
            (partition, result) -> {
              results.get((Integer) partition).complete(result);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
  }

  private static boolean fail(List<? extends CompletableFuture<?>> results, Throwable cause) {
    ClusterException failure = new ClusterException("the cluster has failed", cause);
    results.forEach(result -> result.completeExceptionally(failure));
    return true;
  }

  // Scala throws checked exceptions that it does not declare.
  private JavaSparkContext context() {
    JavaSparkContext started = context;
    if (started == null) {
      try {
        started = new JavaSparkContext(configuration());
      } catch (Exception failure) {
        throw new ClusterException("Spark cannot start", failure);
      }
      context = started;
    }
    return started;
  }

  private static SparkConf configuration() {
    return new SparkConf()
        .setIfMissing("spark.app.name", "copzero")
        .setIfMissing("spark.log.level", "WARN")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // The limit is on a job's results together, and these are not kept together.
        .setIfMissing("spark.driver.maxResultSize", "0")
        // The version of Kryo in Spark cannot read records.
        .set("spark.serializer", JavaSerializer.class.getName());
  }

  /** Runs the one task of a partition, until Spark kills it. */
  private static final class OnExecutor<R>
      implements Function1<Iterator<Task<R>>, R>, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public R apply(Iterator<Task<R>> partition) {
      Task<R> task = partition.next();
      return new StopSignal(TaskContext.get()::isInterrupted)
          .govern(
              () -> {
                try {
                  return task.run();
                } catch (IOException failure) {
                  throw new UncheckedIOException(failure);
                }
              });
    }
  }
}
