package dev.dormouse.graph.read.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.format.JsonTree.Place;
import dev.dormouse.graph.read.table.Proposals;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Proposes flags for JSON in which no one list of links was recognised. */
public final class JsonProposals {
  private static final int MOST_LISTS = 4;

  private final List<Place> places = new ArrayList<>();
  private final List<String> linkLists = new ArrayList<>();

  /** Those for a whole JSON text. There are none if it is malformed. */
  public JsonProposals(String json, ReadOptions options) throws IOException {
    try {
      JsonTree tree = new JsonTree(TextInput.of(json), new Draft(options));
      places.addAll(tree.places);
      tree.links.forEach(list -> linkLists.add(list.place.toString()));
    } catch (Malformed expected) {
      // The refusal says so already.
    }
  }

  /** A flag for each of several lists of links. */
  public List<Flags> lists() {
    Stream<String> names = linkLists.size() > 1 ? linkLists.stream().distinct() : Stream.empty();
    return names.limit(MOST_LISTS).map(name -> Flags.of("member", name)).toList();
  }

  /**
   * For each list of objects, the two fields that are most like ends. Lists that are named as links
   * come first.
   */
  public List<Flags> fields() {
    return places.stream()
        .filter(place -> linkLists.isEmpty() && !place.isNamedAsNodes())
        .filter(place -> place.items().path(0).isObject())
        .sorted(
            Comparator.comparing((Place place) -> !place.isNamedAsLinks())
                .thenComparing(place -> -place.items().size()))
        .limit(MOST_LISTS)
        .flatMap(place -> ends(place.items()).stream())
        .toList();
  }

  private static Optional<Flags> ends(JsonNode list) {
    JsonNode first = list.get(0);
    List<String> names =
        Stream.concat(Stream.of(first), Stream.of("properties", "data").map(first::path))
            .flatMap(JsonNode::propertyStream)
            .filter(
                field -> !field.getKey().matches("properties|data") && !field.getValue().isArray())
            .map(Map.Entry::getKey)
            .distinct()
            .toList();
    return Proposals.ends(
        names,
        list.valueStream()
            .limit(Clues.ROWS)
            .map(
                item ->
                    names.stream().map(name -> JsonNodes.idOf(JsonTree.field(item, name))).toList())
            .toList());
  }

  /**
   * The start of a JSON text up to the last whole item of its outermost open list, with the
   * brackets that close it.
   */
  public static String closed(String start) throws IOException {
    String closing = "";
    int end = 0;
    StringBuilder open = new StringBuilder();
    try (JsonParser parser = JsonTree.mapper().createParser(start)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isStructStart()) {
          open.insert(0, token == JsonToken.START_ARRAY ? ']' : '}');
        } else if (token.isStructEnd() && open.deleteCharAt(0).lastIndexOf("]") <= 0) {
          end = (int) parser.currentLocation().getCharOffset();
          closing = open.toString();
        }
      }
    } catch (JsonProcessingException expected) {
      // The start ends here.
    }
    return end == 0 ? start : start.substring(0, end) + closing;
  }
}
