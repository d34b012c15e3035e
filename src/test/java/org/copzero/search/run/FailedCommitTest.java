package org.copzero.search.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.List;
import org.copzero.certificate.CertificateFile;
import org.copzero.search.node.Goal;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.Shortcuts;
import org.copzero.search.tree.SubtreeSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Memory or the disk may run out at any step of a commit, and another thread may then save. */
class FailedCommitTest {
  private static final PausePolicy OFTEN =
      new PausePolicy() {
        @Override
        public boolean shouldPause(SubtreeResult<?> soFar) {
          return true;
        }

        @Override
        public boolean shouldSave(SubtreeResult<?> soFar) {
          return soFar.zeroCount() > 2;
        }
      };

  @TempDir Path folder;

  /** The uses of a result that succeed before one runs out of memory. */
  private int usesLeft;

  @Test
  void nodesAndTheirProofAreTakenWholeOrNotAtAll() throws Exception {
    var x = CheckpointTest.BLOCKS;
    Problem<?, ?> problem = Problem.of(x, Shortcuts.ALL, Goal.ZEROS, CertificateFile.stepsOf(x));
    assertEquals(search(problem, false), search(problem, true));
  }

  @Test
  void raysAreTakenWholeOrNotAtAll() throws Exception {
    Problem<?, ?> problem =
        Problem.of(CheckpointTest.SEMIDEFINITE, Shortcuts.ALL, Goal.ZEROS, null);
    assertEquals(search(problem, false), search(problem, true));
  }

  @Test
  void aFullDiskChangesNothingAndIsBlamedOnTheStore() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    var x = CheckpointTest.BLOCKS;
    try (var store =
        new ProofStore(FileChannel.open(full, StandardOpenOption.WRITE), Path.of("run.proof"))) {
      commitToFull(Problem.of(x, Shortcuts.ALL, Goal.ZEROS, CertificateFile.stepsOf(x)), store);
    }
  }

  private static <E> void commitToFull(Problem<?, E> problem, ProofStore store) throws IOException {
    Frontier<E> frontier = start(problem, store);
    String before = text(problem, frontier);
    Place place = frontier.claim();
    SubtreeResult<E> result = new SubtreeSolver<>(problem).explore(place.subtree(), OFTEN);
    var failure = assertThrows(CheckpointException.class, () -> frontier.commit(place, result));
    assertTrue(failure.getMessage().startsWith("run.proof: "), failure.getMessage());
    assertEquals(before, text(problem, frontier));
  }

  /** The nodes, zeros and proof of a search whose commits may each fail in every way first. */
  private <E> String search(Problem<?, E> problem, boolean failing) throws Exception {
    try (ProofStore store = ProofStore.temporary(folder.resolve("proof"))) {
      Frontier<E> frontier = start(problem, store);
      int failures = 0;
      for (Place place = frontier.claim(); place != null; place = frontier.claim()) {
        SubtreeResult<E> result = new SubtreeSolver<>(problem).explore(place.subtree(), OFTEN);
        makeFragile(result);
        String before = text(problem, frontier);
        for (int uses = 0; place.isOpen(); uses++) {
          usesLeft = failing ? uses : Integer.MAX_VALUE;
          try {
            frontier.commit(place, result);
          } catch (OutOfMemoryError injected) {
            failures++;
            assertTrue(place.isOpen());
            assertEquals(before, text(problem, frontier));
          }
        }
      }
      assertTrue(frontier.isFinished());
      assertEquals(failing, failures > 20);
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      store.copy(frontier.proofAtEnd(), proof);
      return text(problem, frontier).replaceAll("proved .*\n", "") + proof;
    }
  }

  private void makeFragile(SubtreeResult<?> result) throws ReflectiveOperationException {
    byte[] proof = result.proof.toByteArray();
    result.proof =
        new ByteArrayOutputStream() {
          @Override
          public synchronized byte[] toByteArray() {
            use();
            return proof;
          }
        };
    makeFragile(result, "rest");
    makeFragile(result.zeros, "weights");
  }

  private void makeFragile(Object owner, String listName) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(listName);
    field.setAccessible(true);
    List<?> list = (List<?>) field.get(owner);
    field.set(
        owner,
        new AbstractList<Object>() {
          @Override
          public Object get(int index) {
            use();
            return list.get(index);
          }

          @Override
          public int size() {
            use();
            return list.size();
          }
        });
  }

  private void use() {
    if (usesLeft-- == 0) {
      throw new OutOfMemoryError("injected");
    }
  }

  private static <E> Frontier<E> start(Problem<?, E> problem, ProofStore store) {
    Frontier<E> frontier = new Frontier<>(problem.views.order, store);
    problem.start().rest.forEach(frontier::append);
    return frontier;
  }

  private static <E> String text(Problem<?, E> problem, Frontier<E> frontier) throws IOException {
    StringWriter text = new StringWriter();
    new FrontierText<>(problem).write(frontier, text);
    return text.toString();
  }
}
