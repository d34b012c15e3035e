package org.copzero.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.copzero.BatchListener;
import org.copzero.Copzero;
import org.copzero.Incomplete;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.Report;
import org.copzero.Result;
import org.copzero.Verdict;
import org.copzero.runtime.StopSignal;

/** The task of answering consecutive entries of a census, just as one machine does. */
record Chunk(CensusQuery.Factory factory, List<Entry> entries)
    implements Cluster.Task<Chunk.Answers> {
  /**
   * What became of a chunk.
   *
   * @param lines its part of the report
   * @param notices what the user must hear of, in order, and of one whole answer if there is any
   */
  record Answers(byte[] lines, List<Census.Notice> notices, int entries, long nanos)
      implements Serializable {}

  @Override
  public Answers run() throws IOException {
    long start = System.nanoTime();
    CensusQuery censusQuery = factory.create();
    Iterator<Entry> rest = entries.iterator();
    MatrixSource source =
        () ->
            rest.hasNext()
                ? Optional.of(rest.next().open(censusQuery.construction()))
                : Optional.empty();
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    Notices notices = new Notices();
    try (Report report = Report.open(lines, censusQuery.style())) {
      Copzero.answerAll(
          censusQuery.question(), source, censusQuery.options().withThreads(1), notices, report);
    }
    // A task that was killed has left entries out, and must not pass for a result.
    StopSignal.poll();
    return new Answers(
        lines.toByteArray(), notices.made, entries.size(), System.nanoTime() - start);
  }

  private static final class Notices implements BatchListener {
    private final List<Census.Notice> made = new ArrayList<>();
    private boolean anyWhole;

    @Override
    public void answered(Result<?> result) {
      String name = result.matrix().name();
      if (result instanceof Incomplete<?> incomplete) {
        boolean undecided = result.verdict() == Verdict.UNDECIDED;
        made.add(new Census.Answered(name, undecided, incomplete.cause()));
      } else if (!anyWhole) {
        anyWhole = true;
        made.add(new Census.Answered(name, false, null));
      }
    }

    @Override
    public void refused(InputException refusal) {
      made.add(new Census.BadInput(refusal.source(), String.valueOf(refusal.getMessage())));
    }
  }
}
