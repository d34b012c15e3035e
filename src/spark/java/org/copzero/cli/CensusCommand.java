package org.copzero.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.copzero.Format;
import org.copzero.GraphFormat;
import org.copzero.GraphMatrices;
import org.copzero.InputException;
import org.copzero.Report;
import org.copzero.cli.FromGraphCommand.Construction;
import org.copzero.cli.io.Output;
import org.copzero.cli.io.Terminal;
import org.copzero.spark.Census;
import org.copzero.spark.CensusQuery;
import org.copzero.spark.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The Spark job's {@code census}. */
final class CensusCommand {
  static final List<String> UNFIT_OPTIONS =
      List.of("--threads", "--format", "--certificate", "--checkpoint");

  /** Executors read the same command line, so no option can be forgotten on the way to them. */
  private record CommandLineFactory(List<String> arguments) implements CensusQuery.Factory {
    @Override
    public CensusQuery create() {
      ParseResult asked =
          SparkJob.innermost(
              Commands.parser(new SparkJob()).parseArgs(arguments.toArray(String[]::new)));
      QueryArguments query = new QueryArguments(asked);
      return new CensusQuery(
          SparkJob.query(asked).question(query),
          query.options(),
          query.style(Format.JSON, new Terminal(false, false, true)),
          construction(asked));
    }
  }

  private final Cluster cluster;

  CensusCommand(Cluster cluster) {
    this.cluster = cluster;
  }

  static CommandSpec withOptions(CommandSpec spec) {
    String construction = "Read graphs, and study their matrices: y, stable or clique.";
    String k = "A positive rational. By default the stability or clique number.";
    String form = "dimacs, edges, adjacency or graph6. By default the content tells.";
    return spec.addOption(
            QuerySpec.valued(Construction.class, "NAME", construction, "--construction").build())
        .addOption(QuerySpec.valued(String.class, "K", k, "--k").build())
        .addOption(QuerySpec.valued(GraphFormat.class, "NAME", form, "--graph-format").build());
  }

  ExitCode run(ParseResult parsed, Invocation invocation) throws IOException {
    ParseResult asked = SparkJob.innermost(parsed);
    QueryArguments arguments = new QueryArguments(asked);
    CensusQuery.Factory factory = new CommandLineFactory(List.copyOf(parsed.originalArgs()));
    CensusQuery censusQuery = factory.create();
    Inputs.Opener opener = opener(asked, arguments, invocation);
    Duration limit = arguments.duration("--time-limit");
    if (limit != null) {
      invocation.watchdog().stopAfter(limit);
    }
    BatchStatus status = new BatchStatus(invocation);
    try (Output output = invocation.output(arguments.output(), arguments.inputs())) {
      Census census = new Census(cluster, factory, output, notice -> note(notice, status));
      Inputs inputs = new Inputs(arguments.inputs(), opener);
      List<String> unanswered = census.run(inputs, inputs::unread);
      try (Report report = Report.open(output, censusQuery.style())) {
        for (String source : unanswered) {
          status.unread();
          report.addUnread(source);
        }
      }
      if (status.isWorthKeeping(arguments.output())) {
        output.commit();
      }
    }
    return status.conclude(null, null);
  }

  private static @Nullable GraphMatrices construction(ParseResult asked) {
    Construction construction = asked.matchedOptionValue("--construction", null);
    List<String> unfit =
        construction == null
            ? List.of("--k", "--graph-format")
            : List.of("--symmetrize", "--rationalize");
    for (String option : unfit) {
      if (asked.hasMatchedOption(option)) {
        throw new UsageException(
            option + (construction == null ? " needs" : " does not go with") + " --construction");
      }
    }
    if (construction == Construction.WEIGHTED_CLIQUE) {
      // Graphs travel as their matrix Y, which has no weights.
      throw new UsageException("make the matrices of weighted-clique with from-graph first");
    }
    return construction == null
        ? null
        : FromGraphCommand.matrices(construction, asked.matchedOptionValue("--k", null));
  }

  private static Inputs.Opener opener(
      ParseResult asked, QueryArguments arguments, Invocation invocation) {
    if (!asked.hasMatchedOption("--construction")) {
      var options = arguments.readOptions();
      return argument -> Inputs.open(argument, options, invocation);
    }
    GraphFormat format = asked.matchedOptionValue("--graph-format", GraphFormat.AUTO);
    String variable = asked.matchedOptionValue("--variable", null);
    GraphMatrices y =
        variable == null ? GraphMatrices.y() : GraphMatrices.y().withVariable(variable);
    return file -> y.open(invocation.open(file), file, format, invocation::tell);
  }

  private static void note(Census.Notice notice, BatchStatus status) {
    if (notice instanceof Census.Answered answered) {
      status.answered(answered.name(), answered.undecided(), answered.cause());
    } else if (notice instanceof Census.BadInput refused) {
      status.refused(new InputException(refused.source(), refused.message()));
    }
  }
}
