package org.copzero.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import org.copzero.cli.io.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The messages in brief. The Python package's tests cover the rest. */
class ServeCommandTest {
  private static void send(Process engine, String... fields) throws IOException {
    Message.of(fields).send(engine.getOutputStream());
  }

  private static List<String> receive(Process engine) throws IOException {
    return Message.read(new DataInputStream(engine.getInputStream())).textsFrom(0);
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void oneProcessOutlivesBadInputAndAStopAndEndsWithItsInput() throws Exception {
    Process engine = Run.java(Main.class.getName(), "serve").start();
    try {
      send(engine, "query", "many", "zeros", "-");
      send(engine, "matrix", "x", "only", "2#1,-1,1", "a,\"b", "#\n");
      send(engine, "matrix", "y", "only", "1#1\n1#2");
      assertEquals(List.of("begun"), receive(engine));
      String json = receive(engine).get(1);
      assertTrue(json.contains("\"labels\":[\"a,\\\"b\",\"#\\n\"],\"minimalZeros\":[{"), json);
      assertEquals(
          List.of("done", "2", "", "copzero: y: one matrix is expected, and there are several"),
          receive(engine).stream().map(String::strip).toList());

      send(engine, "query", "many", "check", "-");
      send(engine, "stop");
      assertEquals(List.of("begun"), receive(engine));
      assertEquals("done", receive(engine).get(0));

      send(engine, "command", "1 2", "from-graph", "-", "--construction=y");
      assertEquals(List.of("begun"), receive(engine));
      assertEquals(List.of("done", "0", "2#0,0,0\n"), receive(engine).subList(0, 3));

      engine.getOutputStream().close();
      assertEquals(0, engine.waitFor());
    } finally {
      engine.destroyForcibly();
    }
  }

  @Test
  void theCommandIsHidden() {
    assertFalse(Run.of("--help").out().contains("serve"));
    assertFalse(Run.of("completion").out().contains("_serve"));
  }
}
