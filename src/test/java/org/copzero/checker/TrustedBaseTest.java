package org.copzero.checker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.copzero.Certificates;
import org.copzero.certificate.MatrixComparison;
import org.copzero.certificate.StatedRoot;
import org.junit.jupiter.api.Test;

class TrustedBaseTest {
  @Test
  void theCheckerUsesTheJdkAlone() {
    JavaClasses checker =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackagesOf(Checker.class);
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.copzero.checker", "java..", "org.jspecify..")
        .check(checker);
  }

  @Test
  void itsCallersUseNeitherTheSearchNorTheElimination() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.copzero\\.(search\\..*|matrix\\.(?!ExactMatrix$|RingMatrix$).*)")
        .check(
            new ClassFileImporter()
                .importClasses(Certificates.class, MatrixComparison.class, StatedRoot.class));
  }

  @Test
  void resultsAreConfirmedWithoutTheCodeThatMadeThem() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(
            "(?!org\\.copzero\\.).*|org\\.copzero\\.(confirmation|checker|number|input)\\..*"
                + "|.*\\.StatedRoot")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.copzero.confirmation"));
  }
}
