package org.copzero.search.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.SubtreeSolver;
import org.jspecify.annotations.Nullable;

/**
 * Searches the subtrees of a frontier on this machine's threads. A thread that finds nothing to
 * take says so, and a busy one then pauses and puts its open nodes on the frontier: that is all the
 * stealing there is, and it costs nothing while everyone has work.
 */
final class LocalExecutor<E> {
  /** A search shorter than this starts no threads. */
  private static final long SINGLE_THREAD_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

  private static final long SHORTEST_WALK_NANOS = TimeUnit.MICROSECONDS.toNanos(300);
  private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** After a stop, a step gets this long to finish before its walk is thrown away. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private static final int LONGEST_PROOF_SEGMENT = 8 << 20;

  private final Problem<?, E> problem;
  private final Frontier<E> frontier;
  private final SearchSettings<?> settings;
  private final @Nullable Checkpoint<E> checkpoint;
  private final StopSignal stop = StopSignal.current();
  private final long started = System.nanoTime();
  private final List<Worker> workers = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>(0);
  private volatile boolean threadsStarted;
  private final AtomicInteger idle = new AtomicInteger();
  private volatile long lastReport = started;
  private volatile @Nullable Throwable failure;

  LocalExecutor(
      Problem<?, E> problem,
      Frontier<E> frontier,
      SearchSettings<?> settings,
      @Nullable Checkpoint<E> checkpoint) {
    this.problem = problem;
    this.frontier = frontier;
    this.settings = settings;
    this.checkpoint = checkpoint;
  }

  /** Returns when the frontier is finished or the stop signal is raised, with all threads ended. */
  void run() throws IOException {
    Worker first = new Worker();
    workers.add(first);
    first.run();
    boolean interrupted = false;
    for (int at = 0; at < threads.size(); ) {
      try {
        threads.get(at).join();
        at++;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted || first.interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
  }

  /** Only the first worker gets here, as it is alone until then. */
  private void startThreads() {
    threadsStarted = true;
    synchronized (frontier) {
      for (int number = 1; number < settings.threads(); number++) {
        Worker worker = new Worker();
        Thread thread = new Thread(worker, "copzero-search-" + number);
        thread.setDaemon(true);
        workers.add(worker);
        threads.add(thread);
        thread.start();
      }
    }
  }

  private void report(SearchSettings.Listener listener, long now) {
    synchronized (frontier) {
      if (now - lastReport >= REPORT_NANOS) {
        lastReport = now;
        long nodes = frontier.nodes();
        long zeros = frontier.zeroCount();
        double share = frontier.share();
        for (Worker worker : workers) {
          nodes += worker.pending.nodes;
          zeros += worker.pending.zeros;
          share += worker.pending.share;
        }
        listener.progress(nodes, zeros, Math.min(1, share));
      }
    }
  }

  /** What a walk has done that the frontier does not know yet. */
  private record Pending(long nodes, long zeros, double share) {
    static final Pending NOTHING = new Pending(0, 0, 0);
  }

  private final class Worker implements Runnable, PausePolicy, BooleanSupplier {
    private volatile Pending pending = Pending.NOTHING;
    private @Nullable Place place;
    private boolean interrupted;
    private long walkStart;
    private long shortestWalk;
    private long abandonAt;
    private boolean stopSeen;

    @Override
    public void run() {
      try {
        new StopSignal(this).govern(this::work);
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        synchronized (frontier) {
          frontier.notifyAll();
        }
      }
    }

    private boolean work() {
      SubtreeSolver<E> solver = new SubtreeSolver<>(problem);
      try {
        for (Place next = await(); next != null; next = await()) {
          place = next;
          walkStart = System.nanoTime();
          shortestWalk = 0;
          try {
            commit(next, solver.explore(next.subtree(), this));
          } catch (StoppedException abandoned) {
            // A proof's receiver may have been left in the middle of a step.
            solver = new SubtreeSolver<>(problem);
            pending = Pending.NOTHING;
          }
        }
      } catch (IOException e) {
        failure = e;
      }
      return true;
    }

    private @Nullable Place await() {
      synchronized (frontier) {
        while (failure == null && !frontier.isFinished() && !stop.isRaised()) {
          Place next = frontier.claim();
          if (next != null) {
            return next;
          }
          idle.incrementAndGet();
          try {
            frontier.wait(TimeUnit.NANOSECONDS.toMillis(REPORT_NANOS));
          } catch (InterruptedException e) {
            interrupted = true;
          }
          idle.decrementAndGet();
        }
        return null;
      }
    }

    private void commit(Place done, SubtreeResult<E> result) throws IOException {
      synchronized (frontier) {
        frontier.commit(done, result);
        pending = Pending.NOTHING;
        frontier.notifyAll();
        if (checkpoint != null && !stop.isRaised()) {
          checkpoint.saveIfDue(frontier);
        }
      }
    }

    @Override
    public boolean shouldPause(SubtreeResult<?> soFar) {
      return isDue(soFar, idle.get() > 0);
    }

    @Override
    public boolean shouldSave(SubtreeResult<?> soFar) {
      return isDue(soFar, false);
    }

    /** Also reports progress. {@code shared} says that another thread waits for a part. */
    private boolean isDue(SubtreeResult<?> soFar, boolean shared) {
      long now = System.nanoTime();
      if (shortestWalk == 0) {
        // Taking up a node costs its pivots again, and that must not become most of the work.
        shortestWalk = SHORTEST_WALK_NANOS + 4 * (now - walkStart);
      }
      if (!threadsStarted && now - started > SINGLE_THREAD_NANOS) {
        startThreads();
      }
      SearchSettings.Listener listener = settings.listener();
      if (listener != null) {
        pending = new Pending(soFar.nodes, soFar.zeros.size(), soFar.closedShare);
        if (now - lastReport >= REPORT_NANOS) {
          report(listener, now);
        }
      }
      long age = now - walkStart;
      boolean wanted = shared || (checkpoint != null && age > checkpoint.intervalNanos());
      return (wanted && age > shortestWalk)
          || soFar.proof.size() > LONGEST_PROOF_SEGMENT
          || stop.isRaised()
          || isNeedless();
    }

    /** Whether to abandon the walk in the middle of a step. */
    @Override
    public boolean getAsBoolean() {
      if (!stopSeen && stop.isRaised()) {
        stopSeen = true;
        abandonAt = System.nanoTime() + GRACE_NANOS;
      }
      return isNeedless() || (stopSeen && System.nanoTime() - abandonAt > 0);
    }

    private boolean isNeedless() {
      return failure != null || (place != null && !place.isOpen());
    }
  }
}
