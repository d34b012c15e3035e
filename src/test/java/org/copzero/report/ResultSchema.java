package org.copzero.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The published schema, and a strict parser for the lines that it describes. */
final class ResultSchema {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final JsonNode SOURCE = read();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(SOURCE);

  private ResultSchema() {}

  private static JsonNode read() {
    try {
      return parse(Files.readString(Path.of("docs/result.schema.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Set<ValidationMessage> errors(String line) {
    return SCHEMA.validate(parse(line));
  }

  /** The line, once it has passed the schema and has no key that the schema does not name. */
  static JsonNode valid(String line) {
    assertEquals(Set.of(), errors(line), line);
    JsonNode result = parse(line);
    Set<String> unknown = new HashSet<>();
    addKeys(result, unknown);
    unknown.removeIf(key -> SOURCE.findValue(key) != null);
    assertEquals(Set.of(), unknown);
    return result;
  }

  private static void addKeys(JsonNode node, Set<String> keys) {
    node.fieldNames().forEachRemaining(keys::add);
    for (JsonNode child : node) {
      if (child != node.get("definitions")) {
        addKeys(child, keys);
      }
    }
  }
}
