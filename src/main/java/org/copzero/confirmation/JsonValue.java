package org.copzero.confirmation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A part of a JSON document, with its place for messages. A wrong type is a {@link Mismatch}. */
final class JsonValue {
  /** Bounds the recursion of reading. No result is nested half as deep. */
  private static final int MAX_DEPTH = 16;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  /** A Map, a List, an int[] for a list of ints, a String, a Boolean, a Long or a JsonToken. */
  private final Object value;

  private final @Nullable JsonValue parent;
  private final Object place;

  private JsonValue(Object value, @Nullable JsonValue parent, Object place) {
    this.value = value;
    this.parent = parent;
    this.place = place;
  }

  /** The one value that fills the stream, which is left open. */
  static JsonValue read(InputStream in) throws IOException {
    try (JsonParser parser = FACTORY.createParser(in)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new Mismatch("the file does not start with a JSON object");
      }
      JsonValue whole = new JsonValue(parse(parser, new HashMap<>()), null, "the result");
      if (parser.nextToken() != null) {
        throw new Mismatch("the file holds more than one result, and a certificate is about one");
      }
      return whole;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new Mismatch(
          "the JSON is damaged, cut short or too deep, or repeats a key"
              + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr()));
    } catch (CharConversionException e) {
      throw new Mismatch("the file is not JSON in UTF-8");
    }
  }

  private static Object parse(JsonParser parser, Map<String, String> texts) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new HashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        members.put(key, parse(parser, texts));
      }
      return Map.copyOf(members);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(parse(parser, texts));
      }
      return items.stream().allMatch(item -> item instanceof Long n && n == n.intValue())
          ? items.stream().mapToInt(item -> ((Long) item).intValue()).toArray()
          : List.copyOf(items);
    }
    return switch (token) {
      case VALUE_STRING -> texts.computeIfAbsent(parser.getText(), text -> text);
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> token;
    };
  }

  boolean has(String key) {
    return members().containsKey(key);
  }

  JsonValue get(String key) {
    Object member = members().get(key);
    if (member == null) {
      throw mismatch("lacks the key " + key);
    }
    return new JsonValue(member, this, key);
  }

  /** In alphabetical order. */
  Set<String> keys() {
    Set<String> keys = new TreeSet<>();
    members().keySet().forEach(key -> keys.add((String) key));
    return keys;
  }

  void allowOnly(Set<String> known) {
    if (!known.containsAll(members().keySet())) {
      String key = keys().stream().filter(k -> !known.contains(k)).findFirst().orElseThrow();
      throw mismatch("has the key '" + key + "', which is unknown or does not belong there");
    }
  }

  List<JsonValue> items() {
    List<?> items =
        value instanceof int[] ints
            ? Arrays.stream(ints).asLongStream().boxed().toList()
            : as(List.class, "a list");
    return new AbstractList<>() {
      @Override
      public JsonValue get(int at) {
        return new JsonValue(items.get(at), JsonValue.this, at + 1);
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  List<JsonValue> items(long count) {
    List<JsonValue> items = items();
    if (items.size() != count) {
      throw mismatch("has " + items.size() + " items, and must have " + count);
    }
    return items;
  }

  boolean isFalse() {
    return value.equals(false);
  }

  String text() {
    return as(String.class, "a string");
  }

  /** The numbers of an ascending list from 1 to the given one, each less 1. */
  int[] indices(int most) {
    int[] indices = as(int[].class, "a list of indices").clone();
    for (int at = 0; at < indices.length; at++) {
      int least = at == 0 ? 1 : indices[at - 1] + 2;
      if (indices[at] < least || indices[at]-- > most) {
        throw mismatch("does not ascend from 1 to at most " + most);
      }
    }
    return indices;
  }

  /** A number from 1 to the given one, less 1. */
  int index(int most) {
    long number = as(Long.class, "an integer");
    require(1 <= number && number <= most, "is out of range");
    return (int) number - 1;
  }

  /** Requires this Long, String or Boolean. */
  void mustBe(Object expected) {
    if (!value.equals(expected)) {
      throw mismatch("must be " + (expected instanceof String ? "\"" + expected + "\"" : expected));
    }
  }

  /** Requires the list of these indices, each plus 1. */
  void mustList(int[] indices) {
    int[] expected = Arrays.stream(indices).map(index -> index + 1).toArray();
    if (!(value instanceof int[] ints && Arrays.equals(ints, expected))) {
      throw mismatch("must be " + Arrays.toString(expected));
    }
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw mismatch(otherwise);
    }
  }

  Mismatch mismatch(String predicate) {
    return new Mismatch(path() + " " + predicate);
  }

  /** Such as polytopes[2].support, where items count from 1 as all else in a result does. */
  private String path() {
    if (parent == null || parent.parent == null) {
      return place.toString();
    }
    return parent.path() + (place instanceof Integer ? "[" + place + "]" : "." + place);
  }

  private Map<?, ?> members() {
    return as(Map.class, "an object");
  }

  private <V> V as(Class<V> type, String name) {
    if (!type.isInstance(value)) {
      throw mismatch("is not " + name);
    }
    return type.cast(value);
  }
}
