package org.copzero.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.copzero.ClusterAccess;
import org.copzero.spark.Cluster;
import org.copzero.spark.ClusterExecutor;
import org.copzero.spark.ClusterExecutor.Projection;
import org.copzero.spark.SparkCluster;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What spark-submit starts: the commands that study matrices, with a cluster in place of threads.
 * Options, files, messages and exit codes are those of one machine.
 */
public final class SparkJob implements Command {
  private static final String SUBMIT = "spark-submit copzero-spark.jar";
  private static final String CENSUS = "census";
  private static final int MOST_PROJECTED_CORES = 100_000;

  SparkJob() {}

  /**
   * Runs one command and ends the process.
   *
   * @param arguments the command's name, then its options
   */
  public static void main(String[] arguments) {
    Main.start(arguments, new SparkJob());
  }

  @Override
  public CommandSpec spec() {
    CommandSpec job = CommandSpec.create().name(SUBMIT);
    CommandSpec census = CommandSpec.create();
    census.usageMessage().description("Share many matrices or graphs out, and write JSON Lines.");
    for (QueryCommand query : QueryCommand.values()) {
      job.addSubcommand(name(query), searchSpec(query));
      census.addSubcommand(
          name(query), CensusCommand.withOptions(without(query, CensusCommand.UNFIT_OPTIONS)));
    }
    job.addSubcommand(CENSUS, census);
    job.usageMessage()
        .description("Search one hard matrix on a Spark cluster, or take a census of many.")
        .footer(
            "",
            "Examples:",
            "  " + SUBMIT + " zeros hard.txt --certificate proof.gz",
            "  " + SUBMIT + " census check matrices.txt -o all.jsonl");
    return job;
  }

  @Override
  public ExitCode run(ParseResult parsed, Invocation invocation) throws IOException {
    ParseResult asked = innermost(parsed);
    if (!asked.commandSpec().subcommands().isEmpty()) {
      throw new UsageException(
          "a command is needed; see " + asked.commandSpec().qualifiedName() + " --help");
    }
    try (SparkCluster cluster = new SparkCluster()) {
      try {
        return parsed.subcommand().commandSpec().name().equals(CENSUS)
            ? new CensusCommand(cluster).run(parsed, invocation)
            : search(asked, cluster, invocation);
      } finally {
        // The files are whole by now, and Spark may take longer to stop than the watchdog would
        // wait.
        invocation.watchdog().release();
      }
    }
  }

  /** The arguments of the last command that was named. */
  static ParseResult innermost(ParseResult parsed) {
    return parsed.hasSubcommand() ? innermost(parsed.subcommand()) : parsed;
  }

  static QueryCommand query(ParseResult innermost) {
    return QueryCommand.valueOf(innermost.commandSpec().name().toUpperCase(Locale.ROOT));
  }

  private static ExitCode search(ParseResult asked, Cluster cluster, Invocation invocation)
      throws IOException {
    Integer cores = asked.matchedOptionValue("--project", null);
    if (cores != null && (cores < 1 || cores > MOST_PROJECTED_CORES)) {
      throw new UsageException("--project must be from 1 to " + MOST_PROJECTED_CORES);
    }
    ClusterExecutor executor =
        new ClusterExecutor(
            cluster, cores == null ? null : new Projection(cores, invocation::tell));
    QueryArguments arguments = new QueryArguments(asked);
    return query(asked)
        .run(arguments, ClusterAccess.withExecutor(arguments.options(), executor), invocation);
  }

  private static CommandSpec searchSpec(QueryCommand query) {
    return without(query, List.of("--threads", "--algorithm"))
        .addOption(
            QuerySpec.valued(
                    Integer.class,
                    "CORES",
                    "Cut the work as for this many cores, and tell how long they would take.",
                    "--project")
                .build());
  }

  /** The command of one machine, less some options and its examples. */
  private static CommandSpec without(QueryCommand query, List<String> unfit) {
    CommandSpec spec = query.spec();
    for (String name : unfit) {
      OptionSpec option = Objects.requireNonNull(spec.findOption(name));
      spec.remove(option);
    }
    spec.usageMessage().footer(new String[0]);
    return spec;
  }

  private static String name(QueryCommand query) {
    return query.name().toLowerCase(Locale.ROOT);
  }
}
