import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.copzero.GraphFormat;
import org.copzero.GraphMatrices;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.MatrixText;
import org.copzero.ReadOptions;

/** Prints a line for each matrix in a folder's files: the file, the n# text and the labels. */
final class ReadAll {
  private ReadAll() {}

  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(arguments[0]));
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
      for (Path file : files.toList()) {
        try (MatrixSource source = open(file)) {
          print(file, source, out);
        }
      }
    }
  }

  private static MatrixSource open(Path file) throws IOException {
    // With --symmetrize, a misread is not refused by the luck of being asymmetric.
    return file.toString().endsWith(".graph")
        ? GraphMatrices.y().open(Files.newInputStream(file), "", GraphFormat.AUTO, warning -> {})
        : MatrixSource.open(file, ReadOptions.exact().withSymmetrize(true));
  }

  private static void print(Path file, MatrixSource source, PrintWriter out) throws IOException {
    while (true) {
      try {
        var next = source.next();
        if (next.isEmpty()) {
          return;
        }
        StringWriter text = new StringWriter();
        MatrixText.LINE.write(next.get(), text);
        String labels = String.join("\t", next.get().labels());
        out.println(file.getFileName() + "\t" + text.toString().strip() + "\t" + labels);
      } catch (InputException refusal) {
        out.println(file.getFileName() + "\trefused\t" + refusal.getMessage());
      }
    }
  }
}
