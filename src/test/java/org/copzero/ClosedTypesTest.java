package org.copzero;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A released program may switch over these types without a default, or take a record apart. One
 * more case or component would keep it from compiling.
 */
class ClosedTypesTest {
  @ParameterizedTest
  @CsvSource({
    "Result, Copositive NotCopositive Incomplete",
    "Copositive, MinimalZeros",
    "MinimalZeros, Analysis",
    "Verification, Proved Rejected",
    "Verification$Proved, verdict order minimalZeroCount",
    "Verification$Rejected, line reason",
    "Progress, nodes zeros estimatedShare",
    "Verdict, STRICTLY_COPOSITIVE BOUNDARY NOT_COPOSITIVE UNDECIDED",
    "Incomplete$Cause, TIME_LIMIT CANCELLED OUT_OF_MEMORY",
    "Algorithm, BRANCH PAPER",
    "Format, TEXT JSON LATEX HTML DOT GRAPHML",
    "GraphFormat, AUTO DIMACS EDGES ADJACENCY GRAPH6",
    "MatrixText, ROWS LINE"
  })
  void hasJustTheReleasedCases(String name, String cases) throws ClassNotFoundException {
    Class<?> type = Class.forName("org.copzero." + name);
    Stream<String> actual;
    if (type.isEnum()) {
      actual = Arrays.stream(type.getEnumConstants()).map(value -> ((Enum<?>) value).name());
    } else if (type.isRecord()) {
      actual = Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName);
    } else {
      actual = Arrays.stream(type.getPermittedSubclasses()).map(Class::getSimpleName);
    }
    assertEquals(Set.of(cases.split(" ")), actual.collect(Collectors.toSet()));
  }
}
