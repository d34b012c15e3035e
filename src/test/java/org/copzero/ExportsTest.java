package org.copzero;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is exported stays, and shows nothing that is internal. */
class ExportsTest {
  private static final Path PROMISED = Path.of("src/test/resources/org/copzero/exports.txt");
  private static final Path ACTUAL = Path.of("target/exports.txt");
  private static final Pattern INTERNAL =
      Pattern.compile("org\\.copzero\\.(?!number\\.algebraic\\.)[a-z]|picocli|jackson|apfloat");
  private static final Set<String> SIGNATURES = new TreeSet<>();

  @BeforeAll
  static void collect() throws IOException, ClassNotFoundException {
    for (String exported : List.of("org.copzero", "org.copzero.number.algebraic")) {
      try (Stream<Path> files = Files.list(Path.of("src/main/java", exported.split("\\.")))) {
        for (Path file : files.filter(f -> f.toString().matches(".*[/\\\\]\\w+\\.java")).toList()) {
          add(Class.forName(exported + "." + file.getFileName().toString().replace(".java", "")));
        }
      }
    }
    Files.write(ACTUAL, SIGNATURES);
  }

  private static void add(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
    supertypes.add(
        type.getGenericSuperclass() == null ? Object.class : type.getGenericSuperclass());
    supertypes.forEach(s -> SIGNATURES.add(type.getName() + " is a " + s.getTypeName()));
    Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> SIGNATURES.add(member.toGenericString()));
    Stream.of(type.getFields()).forEach(field -> SIGNATURES.add(field.toGenericString()));
    Stream.of(type.getDeclaredClasses()).forEach(ExportsTest::add);
  }

  @Test
  void noSignatureShowsAnInternalType() {
    assertEquals(List.of(), SIGNATURES.stream().filter(INTERNAL.asPredicate()).toList());
  }

  @Test
  void everyPromisedSignatureIsStillThere() throws IOException {
    Set<String> lost = new TreeSet<>(Files.readAllLines(PROMISED));
    lost.removeAll(SIGNATURES);
    assertEquals(Set.of(), lost);
  }
}
