package org.copzero.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a batch that have been read and not yet handed over, between one reader, some workers
 * and one writer. It is bounded in number and in weight.
 *
 * <p>An executor with a queue of futures would wake a thread for each job, which costs as much as a
 * small matrix does. Here the reader sleeps until the buffer is half empty, and the writer is woken
 * only when the workers have nothing to do; otherwise it polls at short intervals.
 *
 * @param <I> the input of a job
 * @param <R> its result
 */
public final class ReorderBuffer<I, R> {
  private static final int JOBS_PER_THREAD = 256;
  private static final long MAX_WEIGHT = 4_000_000;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition room = lock.newCondition();
  private final Condition work = lock.newCondition();
  private final Condition answers = lock.newCondition();
  private final ArrayDeque<Job<I, R>> inOrder = new ArrayDeque<>();
  private final ArrayDeque<Job<I, R>> waiting = new ArrayDeque<>();
  private final AtomicInteger busyWorkers = new AtomicInteger();
  private final int threads;
  private final int capacity;
  private long inputWeight;
  private long resultWeight;
  private int workers;
  private boolean inputEnded;
  private boolean admitting = true;
  private boolean closed;
  private volatile @Nullable Job<I, R> head;

  public ReorderBuffer(int threads) {
    this.threads = threads;
    this.capacity = JOBS_PER_THREAD * Math.min(threads + 1, 64);
  }

  /** For the reader: waits for room and adds the job. Returns false if no more are wanted. */
  public boolean admit(Job<I, R> job, Runnable startWorker) {
    lock.lock();
    try {
      while (admitting && (inOrder.size() >= capacity || inputWeight > MAX_WEIGHT)) {
        room.awaitUninterruptibly();
      }
      if (!admitting) {
        return false;
      }
      inOrder.add(job);
      head = inOrder.peek();
      inputWeight += job.weight;
      if (job.done) {
        answers.signal();
        return true;
      }
      waiting.add(job);
      if (workers - busyWorkers.get() < waiting.size() && workers < threads) {
        startWorker.run();
        workers++;
        busyWorkers.incrementAndGet();
      }
      work.signal();
      return true;
    } finally {
      lock.unlock();
    }
  }

  /** For the reader: says that the source has no more. */
  public void endInput() {
    lock.lock();
    try {
      inputEnded = true;
      answers.signal();
    } finally {
      lock.unlock();
    }
  }

  /** For a worker: returns the job that it had, and waits for another. Null when all is over. */
  public @Nullable Job<I, R> exchange(@Nullable Job<I, R> previous) {
    lock.lock();
    try {
      if (previous != null) {
        previous.deferred = previous.result() == null && previous.failure() == null;
        previous.done = !previous.deferred;
        resultWeight += previous.resultWeight;
      }
      Job<I, R> next = available();
      while (next == null && !closed) {
        answers.signal();
        busyWorkers.decrementAndGet();
        work.awaitUninterruptibly();
        busyWorkers.incrementAndGet();
        next = available();
      }
      return closed ? null : next;
    } finally {
      lock.unlock();
    }
  }

  private @Nullable Job<I, R> available() {
    Job<I, R> first = inOrder.peek();
    if (first != null && first.deferred) {
      first.deferred = false;
      return first;
    }
    return resultWeight <= MAX_WEIGHT || waiting.peek() == first ? waiting.poll() : null;
  }

  /** Whether every job before this one has gone to the writer. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isHead(Job<I, R> job) {
    return head == job;
  }

  /** Whether a thread has nothing to do. */
  public boolean hasIdleThread() {
    return busyWorkers.get() < threads;
  }

  /** For the writer: takes the finished jobs at the front, waiting at most so long for one. */
  @SuppressWarnings("WaitNotInLoop") // The loop is the writer's, which also watches for a stop.
  public List<Job<I, R>> takeFinished(long millis) throws InterruptedException {
    lock.lock();
    try {
      Job<I, R> first = inOrder.peek();
      if (first == null ? !inputEnded : !first.done) {
        answers.await(millis, TimeUnit.MILLISECONDS);
      }
      List<Job<I, R>> finished = new ArrayList<>();
      while (!inOrder.isEmpty() && inOrder.peek().done) {
        finished.add(removeHead());
      }
      return finished;
    } finally {
      lock.unlock();
    }
  }

  /** For the writer: takes all that is left, finished or not, and lets the workers go. */
  public List<Job<I, R>> close() {
    lock.lock();
    try {
      stopAdmitting();
      closed = true;
      work.signalAll();
      List<Job<I, R>> left = new ArrayList<>();
      for (Job<I, R> job : inOrder) {
        left.add(job.done ? job : job.unfinishedCopy());
      }
      inOrder.clear();
      waiting.clear();
      return left;
    } finally {
      lock.unlock();
    }
  }

  private Job<I, R> removeHead() {
    Job<I, R> job = inOrder.remove();
    head = inOrder.peek();
    inputWeight -= job.weight;
    resultWeight -= job.resultWeight;
    if (inOrder.size() <= capacity / 2 && inputWeight <= MAX_WEIGHT) {
      room.signal();
    }
    work.signal();
    return job;
  }

  /** For the writer: turns the reader away from now on. */
  public void stopAdmitting() {
    lock.lock();
    try {
      admitting = false;
      room.signal();
    } finally {
      lock.unlock();
    }
  }

  public boolean isEmpty() {
    return head == null;
  }

  /** Whether the source was read to its end. */
  public boolean hasInputEnded() {
    lock.lock();
    try {
      return inputEnded;
    } finally {
      lock.unlock();
    }
  }
}
