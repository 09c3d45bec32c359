package dev.dormouse.engine.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node's output as JSON. It takes the types that have an encoding, and those are all that a node
 * can return.
 */
public final class OutputJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private OutputJson() {}

  /** That of an output. */
  public static <T> JsonNode of(T value) {
    if (value instanceof Foreign foreign) {
      return foreign.asJson();
    } else if (value instanceof Boolean truth) {
      return NODES.booleanNode(truth);
    } else if (value instanceof Double real) {
      return Double.isFinite(real) ? NODES.numberNode(real) : NODES.textNode(real.toString());
    } else if (value instanceof Number whole) {
      return NODES.numberNode(new BigInteger(whole.toString()));
    } else if (value instanceof Enum<?> constant) {
      return NODES.textNode(constant.name());
    } else if (value instanceof List<?> list) {
      return NODES.arrayNode().addAll(list.stream().map(OutputJson::of).toList());
    } else if (value instanceof Record fields) {
      return object(fields);
    }
    return NODES.textNode(String.valueOf(value));
  }

  /** A record that is one of a sealed family says which, as {@code @type}. */
  private static ObjectNode object(Record value) {
    ObjectNode json = NODES.objectNode();
    Class<?> type = value.getClass();
    if (Stream.of(type.getInterfaces()).anyMatch(Class::isSealed)) {
      json.put("@type", type.getSimpleName());
    }
    for (RecordComponent component : type.getRecordComponents()) {
      try {
        Field field = type.getDeclaredField(component.getName());
        field.setAccessible(true);
        json.set(component.getName(), of(field.get(value)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("A record has a field for each component.", e);
      }
    }
    return json;
  }
}
