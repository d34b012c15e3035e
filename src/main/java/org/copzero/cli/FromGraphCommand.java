package org.copzero.cli;

import java.io.BufferedWriter;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.copzero.GraphFormat;
import org.copzero.GraphMatrices;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.MatrixText;
import org.copzero.SymmetricMatrix;
import org.copzero.cli.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** {@code copzero from-graph}. */
@CommandLine.Command(
    description = {
      "Print the matrix of each graph in a file.",
      "It holds DIMACS, an edge list, a 0/1 adjacency matrix, or lines of graph6 or sparse6."
    },
    footer = {
      "",
      "Examples:",
      "  copzero from-graph test-matrices/petersen.dimacs --construction y",
      "  copzero from-graph graph.clq --construction clique --k 12 | copzero check -",
      "  copzero from-graph graph.clq --construction weighted-clique |",
      "    copzero minimize -",
      "  nauty-geng -c 8 | copzero from-graph - --construction stable |",
      "    copzero analyze - --format json"
    })
final class FromGraphCommand implements Command {
  enum Construction {
    Y,
    STABLE,
    CLIQUE,
    WEIGHTED_CLIQUE;

    /** The name on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Parameters(paramLabel = "FILE", description = "The graphs, or - for standard input.")
  private String file = Invocation.STANDARD;

  @Option(
      names = "--construction",
      required = true,
      paramLabel = "NAME",
      description = {
        "y: the paper's Y, whose minimal zeros graph is the given graph.",
        "stable: k(I + A) - J.",
        "clique: the same on the complement.",
        "weighted-clique: its minimizers are the cliques of the largest weight, by DIMACS n lines."
      })
  private Construction construction = Construction.Y;

  @Option(
      names = "--k",
      paramLabel = "K",
      description =
          "A positive rational. By default the stability or clique number, so that the minimal"
              + " zeros are the maximum stable sets or cliques.")
  private @Nullable String k;

  @Option(
      names = "--graph-format",
      paramLabel = "NAME",
      description = "dimacs, edges, adjacency or graph6. By default the content tells.")
  private GraphFormat graphFormat = GraphFormat.AUTO;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The one variable or sheet to read from a .mat, .npz or .xlsx file.")
  private @Nullable String variable;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "line (the default): n# and the upper triangle. rows: one row a line.")
  private MatrixText format = MatrixText.LINE;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write there instead of to standard output.")
  private @Nullable Path destination;

  private long written;

  @Override
  public ExitCode run(ParseResult arguments, Invocation invocation) throws IOException {
    GraphMatrices matrices = matrices(construction, k);
    matrices = variable == null ? matrices : matrices.withVariable(variable);
    try (Output output = invocation.output(destination, List.of(file))) {
      Writer out = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.US_ASCII));
      InputStream in = new FlushBeforeRead(invocation.open(file), out);
      ExitCode code;
      try (MatrixSource source = matrices.open(in, file, graphFormat, invocation::tell)) {
        code = copy(source, out, invocation);
      }
      out.flush();
      if (written > 0) {
        output.commit();
      }
      return code;
    }
  }

  static GraphMatrices matrices(Construction construction, @Nullable String k) {
    GraphMatrices matrices =
        switch (construction) {
          case Y -> GraphMatrices.y();
          case STABLE -> GraphMatrices.stable();
          case CLIQUE -> GraphMatrices.clique();
          case WEIGHTED_CLIQUE -> GraphMatrices.weightedClique();
        };
    try {
      return k == null ? matrices : matrices.withK(Numbers.rational("--k", k));
    } catch (IllegalArgumentException refusal) {
      throw new UsageException("--k: " + refusal.getMessage());
    }
  }

  private ExitCode copy(MatrixSource source, Writer out, Invocation invocation) throws IOException {
    ExitCode code = ExitCode.ANSWERED;
    while (true) {
      try {
        Optional<SymmetricMatrix<?>> next = source.next();
        if (next.isEmpty()) {
          return code;
        }
        write(next.get(), out, invocation);
      } catch (InputException refusal) {
        invocation.tell(String.valueOf(refusal.getMessage()));
        code = ExitCode.BAD_INPUT;
      }
    }
  }

  private void write(SymmetricMatrix<?> matrix, Writer out, Invocation invocation)
      throws IOException {
    if (!matrix.labels().isEmpty()) {
      invocation.tell(
          matrix.name() + ": the indices from 1 stand for " + String.join(", ", matrix.labels()));
    }
    if (written++ > 0 && format == MatrixText.ROWS) {
      out.write('\n');
    }
    format.write(matrix, out);
  }

  /** Passes on the matrices so far whenever the next graph may have to be waited for. */
  private static final class FlushBeforeRead extends FilterInputStream {
    private final Writer out;

    FlushBeforeRead(InputStream in, Writer out) {
      super(in);
      this.out = out;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      try {
        out.flush();
      } catch (IOException failure) {
        // Unchecked, or it would be taken for a fault of the input.
        throw new UncheckedIOException(failure);
      }
      return in.read(bytes, from, length);
    }
  }
}
