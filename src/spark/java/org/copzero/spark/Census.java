package org.copzero.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.copzero.Incomplete;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.SymmetricMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.jspecify.annotations.Nullable;

/**
 * Answers many matrices on a cluster, in input order and in bounded memory.
 *
 * <p>The driver reads, with the readers of one machine. A file that Spark had split would lose the
 * forms that span lines, and the line numbers that name each record.
 */
public final class Census {
  /** Something about an entry that bears on the messages or the exit code. */
  public sealed interface Notice extends Serializable {}

  /** A result, which is whole unless it has a cause for stopping. */
  public record Answered(String name, boolean undecided, Incomplete.@Nullable Cause cause)
      implements Notice {}

  /** Bad input. */
  public record BadInput(String source, String message) implements Notice {}

  /** Results wait for those before them, and meanwhile the other cores need work. */
  private static final int CHUNKS_PER_CORE = 8;

  /** How long a chunk should take: longer on many cores, whose chunks all pass the one driver. */
  private static final long CHUNK_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private static final long CHUNK_NANOS_PER_CORE = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
  private static final int LARGEST_CHUNK = 8192;

  /** Spark warns of a task above 1,000 KiB. */
  private static final int CHUNK_BYTES = 512 << 10;

  private record Sent(CompletableFuture<Chunk.Answers> answers, List<String> unreadBefore) {}

  private final Cluster cluster;
  private final CensusQuery.Factory factory;
  private final OutputStream out;
  private final Consumer<Notice> listener;
  private final Deque<Sent> window = new ArrayDeque<>();
  private int chunkSize = 1;

  /** The inputs that may hold entries which are in no chunk of the window yet. */
  private List<String> unsent = List.of();

  /** A census that writes the entries' reports to the stream, and leaves it open. */
  public Census(
      Cluster cluster, CensusQuery.Factory factory, OutputStream out, Consumer<Notice> listener) {
    this.cluster = cluster;
    this.factory = factory;
    this.out = out;
    this.listener = listener;
  }

  /**
   * Runs until the source ends or the stop signal is raised.
   *
   * @param unread names the inputs that the source has not read to their end
   * @return the inputs that have not been answered to their end
   */
  public List<String> run(MatrixSource source, Supplier<List<String>> unread) throws IOException {
    unsent = unread.get();
    try {
      for (List<Entry> chunk = read(source, unread);
          !chunk.isEmpty();
          chunk = read(source, unread)) {
        window.add(new Sent(cluster.submit(List.of(new Chunk(factory, chunk))).get(0), unsent));
        unsent = unread.get();
        writeDownTo(CHUNKS_PER_CORE * cluster.cores());
      }
      writeDownTo(0);
      return List.of();
    } catch (StoppedException stopped) {
      return window.isEmpty() ? unsent : window.getFirst().unreadBefore;
    } finally {
      window.forEach(sent -> sent.answers.cancel(false));
      window.clear();
    }
  }

  private List<Entry> read(MatrixSource source, Supplier<List<String>> unread) {
    List<Entry> chunk = new ArrayList<>();
    for (long bytes = 0; chunk.size() < chunkSize && bytes < CHUNK_BYTES; ) {
      StopSignal.poll();
      Entry entry;
      try {
        Optional<SymmetricMatrix<?>> next = source.next();
        if (next.isEmpty()) {
          break;
        }
        entry = Entry.of(next.get());
        // Only now is it known that the input before this one has ended.
        unsent = chunk.isEmpty() ? unread.get() : unsent;
      } catch (InputException refusal) {
        entry = new Entry.Unreadable(refusal.source(), String.valueOf(refusal.getMessage()));
      }
      // Spark refuses a task above spark.rpc.message.maxSize, and sends a broadcast in pieces.
      boolean fits = entry.length() <= CHUNK_BYTES / 2;
      chunk.add(fits ? entry : new Entry.Oversized(cluster.share(entry), entry.length()));
      bytes += entry.length();
    }
    return chunk;
  }

  /** Writes the chunks that are ready, and waits for more while too many are out. */
  private void writeDownTo(int most) throws IOException {
    while (!window.isEmpty() && (window.size() > most || window.getFirst().answers.isDone())) {
      StopSignal.poll();
      if (!window.getFirst().answers.isDone()) {
        LockSupport.parkNanos(WAIT_NANOS);
      } else if (ClusterException.hasResult(window.getFirst().answers)) {
        write(window.removeFirst().answers.join());
      }
    }
  }

  private void write(Chunk.Answers answers) throws IOException {
    answers.notices().forEach(listener);
    out.write(answers.lines());
    out.flush();
    long aim = Math.max(CHUNK_NANOS, CHUNK_NANOS_PER_CORE * cluster.cores());
    long fitting = answers.entries() * aim / Math.max(1, answers.nanos());
    // A few easy entries say little about the next thousand, so the size grows by steps.
    long allowed = Math.min(LARGEST_CHUNK, 8L * answers.entries());
    chunkSize = (int) Math.max(1, Math.min(fitting, allowed));
  }
}
