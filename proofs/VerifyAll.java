import java.io.IOException;
import java.nio.file.Path;
import org.copzero.Certificates;
import org.copzero.Verification;

/** Verifies many certificates in one process, for test_agreement.py. */
final class VerifyAll {
  private VerifyAll() {}

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      boolean proved = Certificates.verify(Path.of(file)) instanceof Verification.Proved;
      System.out.println(file + (proved ? ": proved" : ": rejected"));
    }
  }
}
