package org.copzero.search.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Any lines under a fitting digest must be refused in one line, or resume to true zeros. */
public final class CheckpointFuzzer {
  private static ForgedCheckpoints forged;

  private CheckpointFuzzer() {}

  /** Takes a folder to work in and a number of seconds. True checkpoints are the seeds. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path corpus = Files.createDirectories(Path.of(arguments[0], "checkpoints"));
    Jazzer.main(
        new String[] {
          "--target_class=" + CheckpointFuzzer.class.getName(),
          "--target_args=" + corpus,
          "--instrumentation_includes=org.copzero.search.**",
          "--reproducer_path=" + arguments[0],
          "-artifact_prefix=" + arguments[0] + "/",
          "-max_total_time=" + arguments[1],
          "-max_len=1500",
          "-timeout=20",
          corpus.toString()
        });
  }

  /** Jazzer calls this once it can instrument the search, and before it reads the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Path corpus = Path.of(arguments[0]);
    forged = new ForgedCheckpoints(corpus.getParent());
    List<String> bodies = forged.trueBodies();
    for (int at = 0; at < bodies.size(); at++) {
      Files.writeString(corpus.resolve("seed-" + at), bodies.get(at));
    }
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    forged.refusalOf(new String(bytes, ISO_8859_1));
  }
}
