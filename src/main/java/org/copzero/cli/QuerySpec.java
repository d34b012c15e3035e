package org.copzero.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.copzero.Algorithm;
import org.copzero.Format;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The options of the commands that study matrices. They are built in code, because reading
 * annotations would take longer than answering a small matrix.
 */
final class QuerySpec {
  private QuerySpec() {}

  static CommandSpec of(String name, String description, String... examples) {
    CommandSpec spec = CommandSpec.create();
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .arity("1..*")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description("A file of matrices, - for standard input, or a matrix in brackets.")
            .build());
    if (name.equals("locate")) {
      spec.addOption(
          valued(String.class, "V", "A nonnegative vector, normalized or not.", "--point")
              .required(true)
              .build());
    }
    boolean minimizing = name.equals("minimize");
    if (minimizing) {
      String within = "Add each minimal index set where the form comes this near the minimum.";
      spec.addOption(valued(String.class, "EPS", within, "--within").build());
    }
    for (OptionSpec.Builder builder : options()) {
      OptionSpec option = builder.build();
      if (!minimizing || !option.longestName().equals("--face")) {
        spec.addOption(option);
      }
    }
    String[] footer = new String[examples.length + 2];
    footer[0] = "";
    footer[1] = "Examples:";
    for (int at = 0; at < examples.length; at++) {
      footer[at + 2] = "  copzero " + name + " " + examples[at];
    }
    spec.usageMessage().description(description).footer(footer);
    return spec;
  }

  private static List<OptionSpec.Builder> options() {
    return List.of(
        valued(Path.class, "FILE", "Write here instead of to standard output.", "-o", "--output"),
        valued(
                Format.class,
                "FORMAT",
                "One of ${COMPLETION-CANDIDATES}. Default: by the ending of -o, else text.",
                "--format")
            .completionCandidates(names(Format.values())),
        flag("--face", "Add the minimal face, extremality and irreducibility."),
        flag("--edges", "List the edges of the graph G(X)."),
        valued(Integer.class, "N", "Show N rounded digits beside the exact values.", "--digits"),
        valued(Path.class, "FILE", "Write the proof; gzip if FILE ends in .gz.", "--certificate"),
        valued(Algorithm.class, "NAME", "branch (the default) or paper.", "--algorithm")
            .completionCandidates(names(Algorithm.values())),
        valued(Integer.class, "N", "Default: one for each processor.", "--threads"),
        valued(
            String.class,
            "TIME",
            "Stop the whole run after this time, such as 90 (seconds), 10m, 2h or 2d.",
            "--time-limit"),
        valued(
            String.class,
            "TIME",
            "Give up on a matrix after this time, and go on with the next.",
            "--time-limit-each"),
        valued(Path.class, "FILE", "Save the search here, and resume from it.", "--checkpoint"),
        valued(
            String.class,
            "NAME",
            "Read just this variable or sheet of a .mat, .npz or .xlsx file.",
            "--variable"),
        flag("--symmetrize", "Replace an asymmetric X by (X + X')/2."),
        valued(
            String.class,
            "TOLERANCE",
            "Replace each entry by the simplest fraction this near.",
            "--rationalize"));
  }

  static OptionSpec.Builder valued(
      Class<?> type, String label, String description, String... names) {
    return OptionSpec.builder(names).type(type).paramLabel(label).description(description);
  }

  private static OptionSpec.Builder flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description);
  }

  private static List<String> names(Enum<?>[] constants) {
    String[] names = new String[constants.length];
    for (int at = 0; at < names.length; at++) {
      names[at] = constants[at].name().toLowerCase(Locale.ROOT);
    }
    return List.of(names);
  }
}
