package example;

import java.io.IOException;
import java.nio.file.Path;
import org.copzero.Analysis;
import org.copzero.Copzero;
import org.copzero.Format;
import org.copzero.MatrixSource;
import org.copzero.ReadOptions;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.SymmetricMatrix;
import org.hipparchus.fraction.BigFraction;

/** Reaches each of the library's dependencies and resources from another module. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] arguments) throws IOException {
    for (String file : arguments) {
      try (MatrixSource source = MatrixSource.open(Path.of(file), ReadOptions.exact())) {
        System.out.println(source.next().orElseThrow().name());
      }
    }
    SymmetricMatrix<BigFraction> horn = SymmetricMatrix.parse("5#1,-1,1").asRational().orElseThrow();
    Analysis<BigFraction> analysis = (Analysis<BigFraction>) Copzero.analyze(horn);
    var irrational = Copzero.analyze(SymmetricMatrix.parse("[1, -sqrt(2); -sqrt(2), 2]"));
    for (Format format : Format.values()) {
      System.out.println(Report.render(irrational, ReportStyle.of(format).withDigits(30)));
    }
    int edges = analysis.graph().edgeSet().size();
    System.out.println(analysis.minimalZeros().size() + " zeros, " + edges + " edges");
  }
}
