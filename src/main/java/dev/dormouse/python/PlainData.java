package dev.dormouse.python;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.engine.code.Codecs;
import dev.dormouse.engine.code.Foreign;
import dev.dormouse.engine.code.OutputJson;
import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * A value of a Python program, in the JSON that {@code _values.py} defines. Its size is that of the
 * same Java value, and some bits for each part's kind.
 */
record PlainData(String code, long bits) implements Message, Foreign {
  private static final int KIND_BITS = 4;

  static PlainData of(JsonNode value) {
    BitWriter size = BitWriter.counting();
    count(value, size);
    return new PlainData(
        value.isIntegralNumber() || value.isBoolean() ? value.asText() : value.toString(),
        size.length());
  }

  private static void count(JsonNode value, BitWriter size) {
    size.bits(
        0, KIND_BITS + (value.has("among") ? Network.ceilLog2(value.get("among").asLong()) : 0));
    if (value.isInt() || value.isLong()) {
      size.number(value.asLong());
    } else if (value.isValueNode() || value.has("float")) {
      size.bits(0, value.isNull() ? 0 : (int) Codecs.measure(scalar(value)).bits());
    } else {
      JsonNode parts = parts(value);
      if (!value.has("among")) {
        size.count(value.has("dict") ? parts.size() / 2 : parts.size());
      }
      parts.forEach(part -> count(part, size));
    }
  }

  private static JsonNode parts(JsonNode value) {
    return value.isArray()
        ? value
        : value.path(value.has("tuple") ? "tuple" : value.has("dict") ? "dict" : "values");
  }

  private static Comparable<?> scalar(JsonNode value) {
    if (value.has("float")) {
      return real(value.get("float"));
    }
    return value.isBoolean()
        ? value.asBoolean()
        : value.isTextual() ? value.asText() : (Comparable<?>) value.numberValue();
  }

  /** A number as Python writes it, which JSON may lack. */
  static double real(JsonNode text) {
    return Double.parseDouble(text.asText().replace("inf", "Infinity").replace("nan", "NaN"));
  }

  /**
   * A truth value, a number or a text becomes Java's own, so that any problem or checker can judge
   * it.
   */
  static Output<?> asOutput(JsonNode value) {
    return Output.of(
        (value.isValueNode() && !value.isNull()) || value.has("float") ? scalar(value) : of(value));
  }

  /**
   * The code of any output. A Java record becomes a named tuple, and an enum's constant its name.
   */
  static <T> String codeOf(T output) {
    if (output instanceof PlainData data) {
      return data.code;
    }
    return coded(OutputJson.of(output instanceof Verdict verdict ? verdict.inMis() : output))
        .toString();
  }

  private static JsonNode coded(JsonNode plain) {
    if (plain.isValueNode()) {
      return plain;
    }
    ArrayNode parts =
        Child.JSON.createArrayNode().addAll(plain.valueStream().map(PlainData::coded).toList());
    if (plain.isArray()) {
      return parts;
    }
    ObjectNode fields = Child.JSON.createObjectNode().put("record", "").set("values", parts);
    plain.fieldNames().forEachRemaining(fields.putArray("names")::add);
    return fields;
  }

  @Override
  public JsonNode asJson() {
    return plain(Child.parse(code));
  }

  private static JsonNode plain(JsonNode value) {
    if (value.isValueNode() || value.has("float") || value.has("enum")) {
      return value.isValueNode() ? value : value.get(value.has("enum") ? "name" : "float");
    }
    List<JsonNode> parts = parts(value).valueStream().map(PlainData::plain).toList();
    if (value.isArray() || value.has("tuple")) {
      return Child.JSON.createArrayNode().addAll(parts);
    }
    ObjectNode object = Child.JSON.createObjectNode();
    for (int i = 0; i < parts.size(); i++) {
      JsonNode key = value.has("dict") ? parts.get(i++) : value.get("names").get(i);
      object.set(key.isTextual() ? key.asText() : key.toString(), parts.get(i));
    }
    return object;
  }

  /** As Python would show it. */
  @Override
  public String toString() {
    return shown(Child.parse(code));
  }

  private static String shown(JsonNode value) {
    if (value.isNull() || value.isBoolean()) {
      return value.isNull() ? "None" : StringUtils.capitalize(value.asText());
    }
    if (value.has("enum")) {
      return value.get("enum").asText() + "." + value.get("name").asText();
    }
    if (value.isValueNode() || value.has("float") || value.has("dict")) {
      return plain(value).toString();
    }
    String parts = parts(value).valueStream().map(PlainData::shown).collect(joining(", "));
    return value.isArray() ? "[" + parts + "]" : value.path("record").asText() + "(" + parts + ")";
  }
}
