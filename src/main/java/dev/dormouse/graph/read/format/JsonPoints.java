package dev.dormouse.graph.read.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.CoordinateNames;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.text.Malformed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The objects with coordinates in a JSON file's list: GeoJSON's points, or a simulator's nodes. */
final class JsonPoints {
  private static final Pattern PLACE =
      Pattern.compile("pos(ition)?|loc(ation)?|coord(inate)?s?|xyz?");

  private record Point(Map<String, String> attributes, int line) {}

  private final List<Point> points = new ArrayList<>();
  private final Set<String> lists = new LinkedHashSet<>();
  private final Map<String, Integer> unplaced = new HashMap<>();

  /**
   * An object's fields by their names in lower case, with the coordinates that stand one level
   * down.
   */
  static Map<String, String> attributes(JsonNode item) {
    Map<String, String> attributes = new HashMap<>();
    for (Map.Entry<String, JsonNode> field : item.properties()) {
      String name = field.getKey().toLowerCase(Locale.ROOT);
      JsonNode value = field.getValue();
      if (name.equals("properties") || (value.isObject() && PLACE.matcher(name).matches())) {
        attributes(value).forEach(attributes::putIfAbsent);
      } else if (value.isArray() && PLACE.matcher(name).matches()) {
        for (int axis = 0; axis < Math.min(3, value.size()); axis++) {
          attributes.put("xyz".substring(axis, axis + 1), value.get(axis).asText());
        }
      } else {
        attributes.put(name, JsonTree.text(value));
      }
    }
    return attributes;
  }

  /** Takes an item of a list. */
  void offer(String list, JsonNode item, int line) {
    Map<String, String> attributes = attributes(item);
    if (item.has("geometry")) {
      JsonNode geometry = item.path("geometry");
      if (!geometry.path("type").asText().equals("Point")) {
        throw new Malformed(
            line,
            "of GeoJSON only points are read, and this feature is "
                + Malformed.quote(geometry.path("type").asText("nowhere")));
      }
      attributes.keySet().retainAll(Set.of("id", "name", "label"));
      attributes.put("longitude", geometry.at("/coordinates/0").asText());
      attributes.put("latitude", geometry.at("/coordinates/1").asText());
    }
    if (CoordinateNames.among(List.copyOf(attributes.keySet())).isEmpty()) {
      unplaced.putIfAbsent(list, line);
    } else {
      lists.add(list);
      points.add(new Point(attributes, line));
      Limits.checkHeap(600L * points.size(), "Reading these positions");
    }
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  /**
   * The points are known by their ids, or else by their names, if those tell them apart; or else by
   * number.
   */
  void addTo(Draft draft) {
    String list = lists.iterator().next();
    if (lists.size() > 1) {
      throw new Malformed(
          points.get(points.size() - 1).line(), "more than one list holds nodes; put them in one");
    } else if (unplaced.containsKey(list)) {
      throw new Malformed(unplaced.get(list), "this node has no coordinates");
    }
    Optional<String> key = Stream.of("id", "name", "label").filter(this::tellsApart).findFirst();
    for (Point point : points) {
      String id = key.map(point.attributes()::get).orElse(Integer.toString(draft.ids.size() + 1));
      draft.describe(draft.declare(id, point.line()), point.attributes());
    }
    draft.placesOnly(Optional.empty());
  }

  private boolean tellsApart(String field) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return points.stream().allMatch(point -> seen.add(point.attributes().getOrDefault(field, "")));
  }
}
