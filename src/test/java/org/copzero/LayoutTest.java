package org.copzero;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the arrows of the table in docs/development.md. */
class LayoutTest {
  private static final String ROOT = "org.copzero";
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** What each part may use. The root package is "api". */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("runtime", ""),
          Map.entry("number", "runtime"),
          Map.entry("matrix", "runtime number"),
          Map.entry("input", "runtime number matrix"),
          Map.entry("family", "runtime number matrix input"),
          Map.entry("search", "runtime number matrix"),
          Map.entry("structure", "runtime number matrix search"),
          Map.entry("certificate", "runtime number matrix search checker"),
          Map.entry("checker", ""),
          Map.entry("report", "runtime number matrix search structure"),
          Map.entry(
              "api",
              "runtime number matrix input family search structure certificate checker report"),
          Map.entry("cli", "runtime api"),
          Map.entry(
              "spark",
              "runtime number matrix input family search structure certificate report api"));

  @Test
  void dataFlowsOneWay() {
    Set<String> wrong = new TreeSet<>();
    for (JavaClass origin : SOURCE) {
      String from = partOf(origin);
      List<String> allowed = List.of(MAY_USE.getOrDefault(from, "").split(" "));
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith(ROOT)
            && !partOf(target).equals(from)
            && !allowed.contains(partOf(target))
            && !(from.equals("cli") && target.getPackageName().endsWith(".algebraic"))) {
          wrong.add(origin.getName() + " uses " + target.getName());
        }
      }
    }
    assertEquals(Set.of(), wrong);
  }

  @Test
  void thePapersAlgorithmSharesNoSearchCodeWithTheTree() {
    String[] fast = {"..search.tree..", "..search.rays.."};
    noClasses()
        .that()
        .resideInAPackage("..search.paper..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(fast)
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAnyPackage(fast)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..search.paper..")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandsKnowOfTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli..", "..spark..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(SOURCE);
  }

  private static String partOf(JavaClass type) {
    String[] names = type.getPackageName().split("\\.");
    return names.length == 2 ? "api" : names[2];
  }
}
