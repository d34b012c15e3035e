package org.copzero.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.List;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Scalars.FormattedVector;
import org.copzero.runtime.UserText;

/**
 * How JSON writes vectors, numbers, indices and users' text. Indices go in from 0 and out from 1.
 */
final class JsonValues {
  // Encoded once, since these are written millions of times.
  static final SerializableString SUPPORT = new SerializedString("support");
  private static final SerializableString VALUES = new SerializedString("values");

  private final JsonGenerator json;

  JsonValues(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a string exactly, but with escapes if a terminal might obey any of it. */
  static void userText(JsonGenerator json, String text) throws IOException {
    json.setHighestNonEscapedChar(UserText.harmless(text).equals(text) ? 0 : Byte.MAX_VALUE);
    json.writeString(text);
    json.setHighestNonEscapedChar(0);
  }

  void userTexts(String key, List<String> texts) throws IOException {
    if (!texts.isEmpty()) {
      json.writeArrayFieldStart(key);
      for (String text : texts) {
        userText(json, text);
      }
      json.writeEndArray();
    }
  }

  void vector(String key, FormattedVector vector) throws IOException {
    json.writeObjectFieldStart(key);
    vector(vector);
    json.writeEndObject();
  }

  void vector(FormattedVector vector) throws IOException {
    json.writeFieldName(SUPPORT);
    indices(vector.support());
    json.writeFieldName(VALUES);
    strings(vector.exact());
    if (!vector.decimals().isEmpty()) {
      json.writeFieldName("decimals");
      strings(vector.decimals());
    }
  }

  void value(String key, Scalars.Value value) throws IOException {
    json.writeStringField(key, value.exact());
    if (!value.decimal().isEmpty()) {
      json.writeStringField("decimal", value.decimal());
    }
  }

  void indices(int[] indices) throws IOException {
    json.writeStartArray();
    for (int index : indices) {
      json.writeNumber(index + 1);
    }
    json.writeEndArray();
  }

  void strings(List<String> strings) throws IOException {
    json.writeStartArray();
    for (int at = 0; at < strings.size(); at++) {
      json.writeString(strings.get(at));
    }
    json.writeEndArray();
  }
}
