package org.copzero;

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
 * small matrix does. Here the reader sleeps until the window is half empty, and the writer is woken
 * only when the workers run dry; otherwise it looks in at short intervals.
 */
final class ReorderBuffer {
  private static final int JOBS_PER_THREAD = 256;
  private static final long MAX_WEIGHT = 4_000_000;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition room = lock.newCondition();
  private final Condition work = lock.newCondition();
  private final Condition answers = lock.newCondition();
  private final ArrayDeque<Job> inOrder = new ArrayDeque<>();
  private final ArrayDeque<Job> waiting = new ArrayDeque<>();
  private final AtomicInteger busyWorkers = new AtomicInteger();
  private final int threads;
  private final int capacity;
  private long inputWeight;
  private long resultWeight;
  private int workers;
  private boolean inputEnded;
  private boolean admitting = true;
  private boolean closed;
  private volatile @Nullable Job head;

  ReorderBuffer(int threads) {
    this.threads = threads;
    this.capacity = JOBS_PER_THREAD * Math.min(threads + 1, 64);
  }

  /** For the reader: waits for room and adds the job. Answers false if no more are wanted. */
  boolean admit(Job job, Runnable startWorker) {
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
  void endInput() {
    lock.lock();
    try {
      inputEnded = true;
      answers.signal();
    } finally {
      lock.unlock();
    }
  }

  /** For a worker: returns the job that it had, and waits for another. Null when all is over. */
  @Nullable Job exchange(@Nullable Job previous) {
    lock.lock();
    try {
      if (previous != null) {
        previous.deferred = previous.result == null && previous.failure == null;
        previous.done = !previous.deferred;
        resultWeight += previous.resultWeight;
      }
      Job next = available();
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

  private @Nullable Job available() {
    Job first = inOrder.peek();
    if (first != null && first.deferred) {
      first.deferred = false;
      return first;
    }
    return resultWeight <= MAX_WEIGHT || waiting.peek() == first ? waiting.poll() : null;
  }

  /** Whether every job before this one has gone to the writer. */
  @SuppressWarnings("ReferenceEquality")
  boolean isHead(Job job) {
    return head == job;
  }

  /** Whether a thread has nothing to do. */
  boolean hasIdleThread() {
    return busyWorkers.get() < threads;
  }

  /** For the writer: takes the finished jobs at the front, waiting at most so long for one. */
  @SuppressWarnings("WaitNotInLoop") // The loop is the writer's, which also watches for a stop.
  List<Job> takeFinished(long millis) throws InterruptedException {
    lock.lock();
    try {
      Job first = inOrder.peek();
      if (first == null ? !inputEnded : !first.done) {
        answers.await(millis, TimeUnit.MILLISECONDS);
      }
      List<Job> finished = new ArrayList<>();
      while (!inOrder.isEmpty() && inOrder.peek().done) {
        finished.add(removeHead());
      }
      return finished;
    } finally {
      lock.unlock();
    }
  }

  /** For the writer: takes all that is left, finished or not, and lets the workers go. */
  List<Job> close() {
    lock.lock();
    try {
      stopAdmitting();
      closed = true;
      work.signalAll();
      List<Job> left = new ArrayList<>();
      for (Job job : inOrder) {
        left.add(job.done ? job : job.unfinishedCopy());
      }
      inOrder.clear();
      waiting.clear();
      return left;
    } finally {
      lock.unlock();
    }
  }

  private Job removeHead() {
    Job job = inOrder.remove();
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
  void stopAdmitting() {
    lock.lock();
    try {
      admitting = false;
      room.signal();
    } finally {
      lock.unlock();
    }
  }

  boolean isEmpty() {
    return head == null;
  }

  /** Whether the source was read to its end. */
  boolean hasInputEnded() {
    lock.lock();
    try {
      return inputEnded;
    } finally {
      lock.unlock();
    }
  }
}
