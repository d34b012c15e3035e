package org.copzero.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.copzero.Families;
import org.copzero.MatrixText;
import org.copzero.SymmetricMatrix;
import org.copzero.cli.io.Output;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** {@code copzero generate}. */
@CommandLine.Command(
    description = "Print a member of a named family of matrices.",
    footer = {
      "",
      "Families:",
      "  horn [N]            -1 at circular distance 1, else 1; N is odd, by default 5",
      "  hoffman-pereira     the circulant of order 7 with 1, -1, 1, 0",
      "  hildebrand          order 5; needs --tangents or --angles",
      "  circulant N         Hildebrand's, with N zeros of support N - 2",
      "  gram N              semidefinite; needs --rank",
      "  planted N           exactly the planted minimal zeros; needs --zeros",
      "  nowak N             a random program for minimize; needs --density",
      "",
      "Examples:",
      "  copzero generate horn 999 | copzero analyze -",
      "  copzero generate hildebrand --tangents 1/4,1/5,1/6,1/7,1/8",
      "  copzero generate hildebrand --angles pi/7 | copzero analyze - --face",
      "  copzero generate circulant 15 --tangents 3/14,1/9 -o circulant-15.txt",
      "  copzero generate gram 20 --rank 8 --seed 7",
      "  copzero generate planted 30 --zeros 6 --support 4",
      "  copzero generate nowak 200 --density 0.75 | copzero minimize -"
    })
final class GenerateCommand implements Command {
  private static final Set<String> COMMON_OPTIONS = Set.of("--format", "--output");
  private static final String NAMES =
      "horn, hoffman-pereira, hildebrand, circulant, gram, planted or nowak";

  @Parameters(index = "0", paramLabel = "FAMILY", description = NAMES + ".")
  private String family = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "N", description = "The order.")
  private @Nullable Integer order;

  @Option(
      names = "--tangents",
      split = ",",
      paramLabel = "T",
      description = {
        "hildebrand: the five tan(psi/2), or one for all.",
        "circulant: tan(theta/4),tan(alpha/4); by default short ones are found."
      })
  private @Nullable List<String> tangents;

  @Option(
      names = "--angles",
      split = ",",
      paramLabel = "A",
      description = {
        "Instead, the angles as multiples of pi, such as 2*pi/11.",
        "hildebrand: the five psi, or one for all.",
        "circulant: theta,alpha."
      })
  private @Nullable List<String> angles;

  @Option(names = "--rank", paramLabel = "R", description = "gram: the rank.")
  private @Nullable Integer rank;

  @Option(names = "--zeros", paramLabel = "M", description = "planted: how many minimal zeros.")
  private @Nullable Integer zeros;

  @Option(
      names = "--support",
      paramLabel = "S",
      description = "planted: the size of each support, by default 3.")
  private int support = 3;

  @Option(
      names = "--density",
      paramLabel = "D",
      description = "nowak: the share of convex edges, such as 0.75; above 1, a percentage.")
  private @Nullable String density;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "gram, planted, nowak: by default 1.")
  private long seed = 1;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "rows (the default): one row a line. line: n# and the upper triangle.")
  private MatrixText format = MatrixText.ROWS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write there instead of to standard output.")
  private @Nullable Path destination;

  @Override
  public ExitCode run(ParseResult arguments, Invocation invocation) throws IOException {
    try (Output output = invocation.output(destination, List.of())) {
      Writer out = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.US_ASCII));
      format.write(member(arguments), out);
      out.flush();
      output.commit();
    }
    return ExitCode.ANSWERED;
  }

  private SymmetricMatrix<?> member(ParseResult arguments) {
    try {
      return switch (family.toLowerCase(Locale.ROOT)) {
        case "horn" -> {
          allowOnly(arguments);
          yield Families.horn(order == null ? 5 : order);
        }
        case "hoffman-pereira" -> {
          allowOnly(arguments);
          yield ofFixedOrder(Families.hoffmanPereira());
        }
        case "hildebrand" -> {
          allowOnly(arguments, "--tangents", "--angles");
          yield ofFixedOrder(hildebrand());
        }
        case "circulant" -> {
          allowOnly(arguments, "--tangents", "--angles");
          yield circulant(needed(order, "an order"));
        }
        case "gram" -> {
          allowOnly(arguments, "--rank", "--seed");
          yield Families.gram(needed(order, "an order"), needed(rank, "--rank"), seed);
        }
        case "planted" -> {
          allowOnly(arguments, "--zeros", "--support", "--seed");
          yield Families.planted(
              needed(order, "an order"), needed(zeros, "--zeros"), support, seed);
        }
        case "nowak" -> {
          allowOnly(arguments, "--density", "--seed");
          yield Families.nowak(needed(order, "an order"), density(), seed);
        }
        default -> throw new UsageException("no family is called '" + family + "'; take " + NAMES);
      };
    } catch (IllegalArgumentException refusal) {
      throw new UsageException(family + ": " + refusal.getMessage());
    }
  }

  private SymmetricMatrix<?> hildebrand() {
    List<BigFraction> values = parameters();
    if (values.isEmpty()) {
      throw lacking("--tangents or --angles, such as --tangents 1/4 or --angles pi/6");
    }
    return angles == null ? Families.hildebrand(values) : Families.hildebrandAtAngles(values);
  }

  private SymmetricMatrix<?> circulant(int size) {
    List<BigFraction> values = parameters();
    if (values.isEmpty()) {
      return Families.circulant(size);
    }
    if (values.size() != 2) {
      throw lacking("two values, for theta and alpha, not " + values.size());
    }
    return angles == null
        ? Families.circulant(size, values.get(0), values.get(1))
        : Families.circulantAtAngles(size, values.get(0), values.get(1));
  }

  /** The literature gives it both as a share and as a percentage. */
  private double density() {
    if (density == null) {
      throw lacking("--density, such as --density 0.75");
    }
    BigFraction value = Numbers.rational("--density", density);
    if (value.signum() < 0 || value.compareTo(new BigFraction(100)) > 0) {
      throw new UsageException("--density must be from 0 to 1, or a percentage up to 100");
    }
    return (value.compareTo(BigFraction.ONE) > 0 ? value.divide(100) : value).doubleValue();
  }

  /** The tangents, or the angles divided by pi, or none. */
  private List<BigFraction> parameters() {
    if (angles != null && tangents != null) {
      throw new UsageException("--tangents and --angles say the same; give one of them");
    }
    if (angles != null) {
      return angles.stream().map(text -> Numbers.multipleOfPi("--angles", text)).toList();
    }
    return tangents == null
        ? List.of()
        : tangents.stream().map(text -> Numbers.rational("--tangents", text)).toList();
  }

  private SymmetricMatrix<?> ofFixedOrder(SymmetricMatrix<?> matrix) {
    if (order != null && order != matrix.order()) {
      throw new UsageException(family + " has the order " + matrix.order() + ", not " + order);
    }
    return matrix;
  }

  /** An option that was silently ignored would give another matrix than the user thinks. */
  private void allowOnly(ParseResult arguments, String... names) {
    for (OptionSpec option : arguments.matchedOptions()) {
      String name = option.longestName();
      if (!COMMON_OPTIONS.contains(name) && !List.of(names).contains(name)) {
        throw new UsageException(family + " takes no " + name + "; see copzero generate --help");
      }
    }
  }

  private int needed(@Nullable Integer value, String what) {
    if (value == null) {
      throw lacking(what);
    }
    return value;
  }

  private UsageException lacking(String what) {
    return new UsageException(family + " needs " + what + "; see copzero generate --help");
  }
}
