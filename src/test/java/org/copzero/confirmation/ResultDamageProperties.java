package org.copzero.confirmation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.matrix.ExactMatrix;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.RandomGraphs;

class ResultDamageProperties {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final int DAMAGES = 40;

  /** No certificate covers these, or another value may be just as true. */
  private static final String FREE =
      "/(source|notes|face|point|witness/support|within|nearMinimizers)";

  /** Without one of these, a result answers a smaller question. */
  private static final Set<String> OPTIONAL =
      Set.of("decimal", "decimals", "edges", "face", "notes");

  @Property(tries = 40)
  void aResultIsConfirmedAndNoDamagedOneIs(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int order = 1 + random.nextInt(7);
    String x = text(DegenerateMatrices.draw(random, order));
    String point =
        IntStream.range(0, order)
            .mapToObj(i -> i == 0 || random.nextInt(4) == 0 ? "2" : "0")
            .collect(Collectors.joining(","));
    List<String> commands =
        List.of("analyze --edges --digits 3", "minimize --within 1/3", "locate --point " + point);
    assertOnlyTheWholeIsConfirmed(commands.get(random.nextInt(commands.size())), x, random);
  }

  /** Each graph is G(X) for the matrix with 1 at its missing edges, and else 0. */
  @Property(tries = 15)
  void theCliquesOfAnyGraphAreConfirmed(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int order = 2 + random.nextInt(13);
    var graph = RandomGraphs.draw(random, order);
    var x = Matrices.ofIntegers(order, (i, j) -> i == j || graph.containsEdge(i, j) ? 0 : 1);
    assertOnlyTheWholeIsConfirmed("analyze --edges", text(x), random);
  }

  @Example
  void irrationalResultsAndDependentVerticesAreCompared() throws IOException {
    Random random = new Random(1);
    String rankOne = "4#1,sqrt(2),-1,-sqrt(3),2,-sqrt(2),-sqrt(6),1,sqrt(3),3";
    assertOnlyTheWholeIsConfirmed("analyze --digits 5 --face", rankOne, random);
    assertOnlyTheWholeIsConfirmed("locate --point sqrt(3),sqrt(5),sqrt(10),1", rankOne, random);
    assertOnlyTheWholeIsConfirmed("minimize", "3#sqrt(2),-1,2,cos(pi/7),-1,1", random);
    assertOnlyTheWholeIsConfirmed("check", "2#1,-sqrt(5),cos(pi/7)", random);
  }

  private static <T> String text(ExactMatrix<T> x) {
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < x.order(); i++) {
      for (int j = i; j < x.order(); j++) {
        entries.add(x.domain().format(x.get(i, j)));
      }
    }
    return x.order() + "#" + String.join(",", entries);
  }

  private static void assertOnlyTheWholeIsConfirmed(String command, String matrix, Random random)
      throws IOException {
    var run = CertifiedResult.of(command, matrix);
    assertEquals("confirmed", run.refusal(run.json()), run.json());
    List<Supplier<JsonNode>> damages = damages(MAPPER.readTree(run.json()), "");
    Collections.shuffle(damages, random);
    for (var damage : damages.subList(0, Math.min(DAMAGES, damages.size()))) {
      String damaged = damage.get().toString();
      assertFalse(run.confirm(damaged).isConfirmed(), run.json() + damaged);
    }
  }

  /** All copies of the node with one thing changed, dropped, repeated, moved or added. */
  private static List<Supplier<JsonNode>> damages(JsonNode node, String path) {
    List<Supplier<JsonNode>> all = new ArrayList<>();
    if (path.matches(FREE)) {
      return all;
    }
    all.add(NullNode::getInstance);
    if (node instanceof ObjectNode object) {
      all.add(() -> object.deepCopy().put("proved", true));
      for (Map.Entry<String, JsonNode> member : object.properties()) {
        String key = member.getKey();
        if (!OPTIONAL.contains(key)) {
          all.add(() -> object.deepCopy().without(key));
        }
        for (var damage : damages(member.getValue(), path + "/" + key)) {
          all.add(() -> object.deepCopy().set(key, damage.get()));
        }
      }
    } else if (node instanceof ArrayNode list) {
      all.add(() -> list.deepCopy().add(list.size() + 1));
      IntStream.range(0, list.size()).forEach(at -> addDamages(list, at, path, all));
    } else if (node.isInt()) {
      all.add(() -> IntNode.valueOf(node.intValue() + 1));
      all.add(() -> IntNode.valueOf(node.intValue() - 1));
    } else if (node.isBoolean()) {
      all.add(() -> BooleanNode.valueOf(!node.booleanValue()));
    } else {
      all.add(() -> TextNode.valueOf(otherText(node.textValue(), path)));
    }
    return all;
  }

  private static void addDamages(
      ArrayNode list, int at, String path, List<Supplier<JsonNode>> all) {
    all.add(() -> without(list, at));
    all.add(() -> list.deepCopy().insert(at, list.get(at)));
    if (at > 0 && !list.get(at).equals(list.get(at - 1))) {
      all.add(() -> without(list, at).insert(at - 1, list.get(at)));
      all.add(() -> without(list, at).insert(at, list.get(at - 1)));
    }
    for (var damage : damages(list.get(at), path + "/item")) {
      all.add(() -> without(list, at).insert(at, damage.get()));
    }
  }

  private static ArrayNode without(ArrayNode list, int at) {
    ArrayNode copy = list.deepCopy();
    copy.remove(at);
    return copy;
  }

  private static String otherText(String text, String path) {
    if (path.equals("/verdict")) {
      return text.equals("boundary") ? "strictly-copositive" : "boundary";
    }
    if (path.matches("(?i).*decimal.*")) {
      int last = text.length() - 1;
      return text.substring(0, last) + (char) (text.charAt(last) ^ 1);
    }
    return text + " + 1/10^40";
  }
}
