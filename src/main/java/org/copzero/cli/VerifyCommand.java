package org.copzero.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.copzero.CertificateReport;
import org.copzero.Certificates;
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
      "",
      "Exit codes: 0 proved; 1 rejected; 2 bad usage, or a file cannot be read."
    })
final class VerifyCommand implements Command {
  @Parameters(paramLabel = "CERTIFICATE", description = "Plain or gzipped; - is standard input.")
  String certificate = "";

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Reject a certificate about any other matrix, even a multiple.")
  @Nullable String matrixFile;

  @Override
  public ExitCode run(ParseResult arguments, Invocation invocation) throws IOException {
    if (certificate.equals(Invocation.STANDARD) && certificate.equals(matrixFile)) {
      throw new UsageException("the certificate and the matrix cannot both be standard input");
    }
    SymmetricMatrix<?> matrix = matrixFile == null ? null : onlyMatrix(matrixFile, invocation);
    CertificateReport report = examine(matrix, invocation);
    Verification outcome = report.verification();
    if (outcome instanceof Verification.Rejected rejected) {
      invocation.tell(
          certificate + ": rejected at line " + rejected.line() + ": " + rejected.reason());
      return ExitCode.REJECTED;
    }
    String subject = matrix == null ? "the certificate's matrix" : "the given matrix";
    Verification.Proved proved = (Verification.Proved) outcome;
    String claim = report.minimum().map(value -> minimum(value, report)).orElse(claim(proved));
    return Commands.print(
        "proved: " + subject + ", of order " + proved.order() + ", " + claim + "\n", invocation);
  }

  private CertificateReport examine(@Nullable SymmetricMatrix<?> matrix, Invocation invocation)
      throws IOException {
    InputStream in = invocation.open(certificate);
    try (in) {
      return Certificates.examine(in, matrix);
    } catch (IOException failure) {
      throw new InputException(
          certificate, certificate + ": cannot be read: " + FileFailures.cause(failure));
    }
  }

  private static SymmetricMatrix<?> onlyMatrix(String file, Invocation invocation)
      throws IOException {
    try (MatrixSource source = Inputs.open(file, ReadOptions.exact(), invocation)) {
      Optional<SymmetricMatrix<?>> first = source.next();
      if (first.isEmpty() || source.next().isPresent()) {
        throw new InputException(file, file + ": --matrix needs exactly one matrix");
      }
      return first.get();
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
