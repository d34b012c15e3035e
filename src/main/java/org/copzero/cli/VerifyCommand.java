package org.copzero.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.copzero.CertificateReport;
import org.copzero.Certificates;
import org.copzero.Confirmation;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.ReadOptions;
import org.copzero.SymmetricMatrix;
import org.copzero.Verdict;
import org.copzero.Verification;
import org.copzero.runtime.FileFailures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** {@code copzero verify}. */
@CommandLine.Command(
    description = "Check that a certificate proves its claim, without trusting the search.",
    footer = {
      "",
      "Examples:",
      "  copzero zeros matrix.txt --certificate proof.gz",
      "  copzero verify proof.gz --matrix matrix.txt",
      "  copzero analyze matrix.txt --certificate proof.gz -o result.json",
      "  copzero verify proof.gz --matrix matrix.txt --result result.json",
      "",
      "Exit codes: 0 proved; 1 rejected or not confirmed; 2 bad usage, or a file",
      "cannot be read."
    })
final class VerifyCommand implements Command {
  @Parameters(paramLabel = "CERTIFICATE", description = "Plain or gzipped; - is standard input.")
  String certificate = "";

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Reject a certificate about any other matrix, even a multiple.")
  @Nullable String matrixFile;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The variable or sheet of --matrix, in a .mat, .npz or .xlsx file.")
  @Nullable String variable;

  @Option(
      names = "--result",
      paramLabel = "FILE",
      description = "Also confirm that this JSON result says just what the certificate proves.")
  @Nullable String resultFile;

  @Override
  public ExitCode run(ParseResult arguments, Invocation invocation) throws IOException {
    if (Stream.of(certificate, matrixFile, resultFile).filter(Invocation.STANDARD::equals).count()
        > 1) {
      throw new UsageException("two inputs cannot both be standard input");
    }
    if (variable != null && matrixFile == null) {
      throw new UsageException("--variable needs --matrix");
    }
    SymmetricMatrix<?> matrix = matrixFile == null ? null : onlyMatrix(matrixFile, invocation);
    CertificateReport report;
    Confirmation confirmation;
    try (InputStream in = invocation.open(certificate);
        InputStream json = resultFile == null ? null : invocation.open(resultFile)) {
      confirmation = json == null ? null : Certificates.confirm(in, json, matrix);
      report = confirmation == null ? Certificates.examine(in, matrix) : confirmation.certificate();
    } catch (InputException unopened) {
      throw unopened;
    } catch (IOException failure) {
      String name = resultFile == null ? certificate : certificate + " or " + resultFile;
      throw new InputException(name, FileFailures.cannotRead(name, failure));
    }
    if (report.verification() instanceof Verification.Rejected rejected) {
      invocation.tell(
          certificate + ": rejected at line " + rejected.line() + ": " + rejected.reason());
      return ExitCode.REJECTED;
    }
    if (confirmation != null && !confirmation.isConfirmed()) {
      String cause = confirmation.refusal().orElseThrow();
      invocation.tell(resultFile + ": not confirmed, though the certificate holds: " + cause);
      return ExitCode.REJECTED;
    }
    String subject = matrix == null ? "the certificate's matrix" : "the given matrix";
    Verification.Proved proved = (Verification.Proved) report.verification();
    String claim = report.minimum().map(value -> minimum(value, report)).orElse(claim(proved));
    String text = "proved: " + subject + ", of order " + proved.order() + ", " + claim + "\n";
    if (confirmation != null) {
      text += "confirmed in the result: " + String.join(", ", confirmation.confirmedKeys()) + "\n";
      text += "not checked: " + String.join(", ", confirmation.uncheckedKeys()) + "\n";
    }
    return Commands.print(text, invocation);
  }

  private SymmetricMatrix<?> onlyMatrix(String file, Invocation invocation) throws IOException {
    ReadOptions options =
        variable == null ? ReadOptions.exact() : ReadOptions.exact().withVariable(variable);
    try (MatrixSource source = Inputs.open(file, options, invocation)) {
      Optional<SymmetricMatrix<?>> first = source.next();
      if (first.isEmpty() || source.next().isPresent()) {
        throw new InputException(file, file + ": --matrix needs exactly one matrix");
      }
      return first.get();
    } catch (InputException refusal) {
      String advice = "; --symmetrize takes (X + X^T)/2, which has the same quadratic form";
      String message = String.valueOf(refusal.getMessage());
      throw new InputException(file, message.replace(advice, "; give (X + X^T)/2 instead"));
    }
  }

  private static String claim(Verification.Proved proved) {
    if (proved.verdict() == Verdict.NOT_COPOSITIVE) {
      return "is not copositive";
    }
    if (proved.verdict() == Verdict.STRICTLY_COPOSITIVE) {
      return "is strictly copositive";
    }
    return "is copositive, " + listed(proved.minimalZeroCount(), "minimal zero");
  }

  private static String minimum(String value, CertificateReport report) {
    return "has the minimum "
        + value
        + " over the simplex, "
        + listed(report.minimizerCount(), "minimal minimizer");
  }

  private static String listed(long count, String noun) {
    String counted = count + " " + noun + (count == 1 ? "" : "s");
    return "with exactly the " + counted + " that the certificate lists";
  }
}
