package org.copzero;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the arrows of the table in docs/development.md. */
class LayoutTest {
  private static final String ROOT = "org.copzero";
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** Each part may use those before it. The root package is "api". */
  private static final List<String> PARTS =
      List.of(
          ("checker runtime collect number matrix linalg graph zeros proof input family search"
                  + " minimum structure face certificate confirmation analysis batch report api cli")
              .split(" "));

  @Test
  void dataFlowsOneWay() {
    Set<String> wrong = new TreeSet<>();
    for (JavaClass origin : SOURCE) {
      String from = partOf(origin);
      assertTrue(PARTS.contains(from), from);
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith(ROOT) && !mayUse(from, target)) {
          wrong.add(origin.getName() + " uses " + target.getName());
        }
      }
    }
    assertEquals(Set.of(), wrong);
  }

  private static boolean mayUse(String from, JavaClass target) {
    String to = partOf(target);
    if (from.equals("cli")) {
      return List.of("cli", "api", "runtime").contains(to)
          || target.getPackageName().endsWith(".algebraic");
    }
    return PARTS.indexOf(to) <= PARTS.indexOf(from);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertEquals(Map.of(), groupsLargerThan(1, JavaClass::getSimpleName));
  }

  @Test
  void noPackageOutgrowsOneJob() {
    Map<String, Long> large = groupsLargerThan(22, JavaClass::getPackageName);
    // The API is one package for its users, and a split would make the field's internals public.
    large.keySet().removeAll(Set.of(ROOT, ROOT + ".number.field"));
    assertEquals(Map.of(), large);
  }

  private static Map<String, Long> groupsLargerThan(int most, Function<JavaClass, String> key) {
    Map<String, Long> sizes =
        SOURCE.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("-info"))
            .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
    sizes.values().removeIf(size -> size <= most);
    return sizes;
  }

  @Test
  void thePapersAlgorithmSharesNoSearchCodeWithTheTree() {
    String[] fast = {
      "..search.node..",
      "..search.tableau..",
      "..search.clique..",
      "..search.bound..",
      "..search.tree..",
      "..search.run..",
      "..search.rays.."
    };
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
