package dev.dormouse.usercode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dormouse.engine.ExitCall;
import dev.dormouse.engine.UserFault;
import dev.dormouse.model.Algorithm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.FieldUtils;

/**
 * What an algorithm's fields, and the static fields of its classes, can reach before a run. All
 * nodes share that, so if it has changed afterwards they may have talked outside the model.
 */
final class SharedState {
  private final Algorithm<?> algorithm;
  private final Map<Field, List<?>> before = new LinkedHashMap<>();

  /**
   * Notes the state of an algorithm and of its classes, apart from the fields that have a warning
   * already.
   */
  SharedState(Algorithm<?> algorithm, List<Class<?>> classes, Set<String> warnedOf) {
    this.algorithm = algorithm;
    Stream<Field> statics =
        classes.stream()
            .flatMap(type -> UserFault.load(type.getName(), algorithm.getClass()).stream())
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(field -> Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
    Stream.concat(ownFields(algorithm.getClass()), statics)
        .filter(
            field ->
                !warnedOf.contains(field.getDeclaringClass().getName() + "." + field.getName()))
        .forEach(field -> before.put(field, contents(field)));
  }

  private static boolean isValue(Class<?> type) {
    return ClassUtils.isPrimitiveOrWrapper(type) || type == String.class;
  }

  /** A warning for each field that reaches something else now. */
  List<String> changes() {
    return before.keySet().stream()
        .filter(field -> !contents(field).equals(before.get(field)))
        .map(
            field ->
                ("The field %s.%s holds something that changed during the run."
                        + " All nodes share it, so they may have talked outside the model."
                        + " Keep a node's state in the variables that its steps capture.")
                    .formatted(field.getDeclaringClass().getSimpleName(), field.getName()))
        .toList();
  }

  private Stream<Field> ownFields(Class<?> type) {
    return FieldUtils.getAllFieldsList(type).stream()
        .filter(
            field ->
                !Modifier.isStatic(field.getModifiers())
                    && UserFault.isOwn(field.getDeclaringClass(), algorithm.getClass()));
  }

  /**
   * All that a field reaches, breadth first: each plain value, and each object's type and number of
   * parts.
   */
  private List<?> contents(Field root) {
    List<Serializable> found = new ArrayList<>();
    IdentityHashMap<Object, Integer> visited = new IdentityHashMap<>();
    Deque<Optional<?>> open = new ArrayDeque<>(List.of(read(root, algorithm)));
    while (!open.isEmpty()) {
      Object value = open.pop().<Object>map(part -> part).orElse("null");
      if (isValue(value.getClass())) {
        found.add((Serializable) value);
      } else if (visited.putIfAbsent(value, visited.size()) != null) {
        found.add(visited.get(value));
      } else {
        List<Optional<?>> parts =
            Stream.concat(
                    ownFields(value.getClass()).map(field -> read(field, value)),
                    parts(value).<Optional<?>>map(Optional::ofNullable))
                .toList();
        found.add(value.getClass());
        found.add(parts.size());
        open.addAll(parts);
      }
    }
    return found;
  }

  /**
   * Reading a static field first runs its class's initializer, so a table that is filled there does
   * not count as a change.
   */
  private static Optional<?> read(Field field, Object holder) {
    try {
      return Optional.ofNullable(FieldUtils.readField(field, holder, true));
    } catch (IllegalAccessException | RuntimeException | LinkageError e) {
      return Optional.empty();
    } catch (ExitCall e) {
      throw UserFault.error(
          "Initializing " + field.getDeclaringClass().getName(), e, field.getDeclaringClass());
    }
  }

  /**
   * The JDK's fields are closed to us, so its objects are read through their methods, or else by
   * their serial form.
   */
  private static Stream<?> parts(Object value) {
    if (value.getClass().isArray() && value.getClass().getComponentType().isPrimitive()) {
      return Stream.of(Array.getLength(value), Arrays.deepHashCode(new Object[] {value}));
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
    } else if (value instanceof Collection<?> collection) {
      return collection.stream();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Stream.of(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return optional.stream();
    } else if (value instanceof AtomicReference<?> reference) {
      return Stream.ofNullable(reference.get());
    } else if (value instanceof AtomicReferenceArray<?> references) {
      return IntStream.range(0, references.length()).mapToObj(references::get);
    }
    return value instanceof Serializable data
            && (value instanceof Enum<?> || value.getClass().getClassLoader() == null)
        ? serialForm(data)
        : Stream.empty();
  }

  private static Stream<String> serialForm(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      return Stream.empty();
    }
    return Stream.of(bytes.toString(ISO_8859_1));
  }
}
