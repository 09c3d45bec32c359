package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** A random graph, and the ways in which people hold one. */
final class Writings {
  /** A file, the flags that it needs, and its graph. */
  @SuppressWarnings("ArrayRecordComponent")
  record Written(String name, byte[] bytes, Map<String, String> flags, Shape shape) {
    LoadedGraph read() {
      return GraphSource.read(new ByteArrayInputStream(bytes), name, new ReadOptions(flags, false));
    }
  }

  enum Way {
    PLAIN,
    WEIGHTED,
    TIME_FIRST,
    TRIPLES,
    NUMPY,
    MATLAB,
    R,
    PANDAS,
    SPREADSHEET,
    BOOLEAN,
    TWO_MODE,
    ADJLIST,
    TUPLES,
    ADJACENCY_JSON,
    ARROWS,
    SIF,
    K7,
    TOSSIM,
    ZIP,
    TAR_BZIP2,
    XZ,
    COOJA,
    SINALGO,
    TSPLIB,
    GEOJSON,
    JSON_POINTS,
    XYZ,
    DEGREES
  }

  private static final IntFunction<String> FROM_0 = Integer::toString;
  private static final IntFunction<String> FROM_1 = Writings::fromOne;
  private static final IntFunction<String> NAMED = "mote%s"::formatted;

  /** A degree at the equator. */
  private static final double METRES = 111_195.08;

  private final Random random;
  private final int n;
  private final double[][] at;
  private final List<int[]> edges = new ArrayList<>();

  /** Points on a grid, joined within 2.5 steps, so that no distance is near the radius. */
  Writings(long seed) {
    random = new Random(seed);
    n = 14 + random.nextInt(30);
    at =
        random
            .ints(0, 64)
            .distinct()
            .limit(n)
            .mapToObj(cell -> new double[] {(cell >> 3) + 0.25, cell % 8 + 0.25})
            .toArray(double[][]::new);
    for (int from = 0; from < n; from++) {
      for (int to = from + 1; to < n; to++) {
        if (joined(from, to)) {
          edges.add(new int[] {from, to});
        }
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(edges, random);
    }
  }

  private static String fromOne(int vertex) {
    return "" + (vertex + 1);
  }

  private boolean joined(int from, int to) {
    return from != to && Math.hypot(at[from][0] - at[to][0], at[from][1] - at[to][1]) < 2.5;
  }

  private String each(String between, IntFunction<String> vertex) {
    return IntStream.range(0, n).mapToObj(vertex).collect(joining(between));
  }

  private String neighbours(int from, String between, IntFunction<String> id) {
    return IntStream.range(0, n)
        .filter(to -> joined(from, to))
        .mapToObj(id)
        .collect(joining(between));
  }

  private String rows(BiFunction<Integer, Integer, String> row) {
    return edges.stream().map(edge -> row.apply(edge[0], edge[1]) + "\n").collect(joining());
  }

  private String matrix(
      String between, IntFunction<String> start, Supplier<String> one, String zero) {
    return each(
        "\n", from -> start.apply(from) + each(between, to -> joined(from, to) ? one.get() : zero));
  }

  private Shape shape(IntFunction<String> id, boolean isolatedToo) {
    return Shape.ofLists(
        Stream.concat(
            edges.stream().map(edge -> List.of(id.apply(edge[0]), id.apply(edge[1]))),
            IntStream.range(0, isolatedToo ? n : 0).mapToObj(vertex -> List.of(id.apply(vertex)))));
  }

  private Written listed(String name, IntFunction<String> id, String text) {
    return new Written(name, text.getBytes(UTF_8), Map.of(), shape(id, false));
  }

  private Written whole(String name, IntFunction<String> id, String text) {
    return new Written(name, text.getBytes(UTF_8), Map.of(), shape(id, true));
  }

  private Written placed(IntFunction<String> id, double radius, String text) {
    return new Written(
        "places", text.getBytes(UTF_8), Map.of("radius", "" + radius), shape(id, true));
  }

  private String point(int vertex, double scale, String between) {
    return at[vertex][0] * scale + between + at[vertex][1] * scale;
  }

  Written write(Way way) throws IOException {
    IntFunction<String> tuple = vertex -> "(" + vertex / 5 + ", " + vertex % 5 + ")";
    byte[] plain = rows((a, b) -> a + " " + b).getBytes(UTF_8);
    Map<String, byte[]> members =
        new TreeMap<>(Map.of("g/README", "two words".getBytes(UTF_8), "g/g.txt", plain));
    return switch (way) {
      case PLAIN -> listed("g", FROM_0, rows((a, b) -> a + " " + b));
      case WEIGHTED ->
          listed("g", FROM_0, rows((a, b) -> a + " " + b + " " + (1 + random.nextInt(9))));
      case TIME_FIRST ->
          listed("g", FROM_0, rows((a, b) -> 1_385_982_020 + 20 * a + "\t" + a + "\t" + b));
      case TRIPLES ->
          listed(
              "g",
              NAMED,
              rows((a, b) -> NAMED.apply(a) + " rel" + random.nextInt(3) + " " + NAMED.apply(b)));
      case NUMPY -> whole("g", FROM_1, matrix(" ", from -> "", () -> "1.000e+00", "0.000e+00"));
      case MATLAB ->
          whole("g", FROM_1, matrix(",", from -> "", () -> "" + (0.5 + random.nextInt(9)), "0"));
      case R ->
          whole(
              "g",
              FROM_1,
              "\"\","
                  + each(",", v -> "\"V" + (v + 1) + "\"")
                  + "\n"
                  + matrix(",", v -> "\"" + (v + 1) + "\",", () -> "1", "0"));
      case PANDAS ->
          whole(
              "g",
              FROM_0,
              "," + each(",", FROM_0) + "\n" + matrix(",", v -> v + ",", () -> "1.0", "0.0"));
      case SPREADSHEET ->
          whole(
              "g",
              NAMED,
              ";"
                  + each(";", NAMED)
                  + "\n"
                  + matrix(";", v -> NAMED.apply(v) + ";", () -> "0,5", ""));
      case BOOLEAN -> whole("g", FROM_1, matrix("\t", from -> "", () -> "TRUE", "FALSE"));
      case TWO_MODE -> twoMode();
      case ADJLIST ->
          whole("g.adjlist", FROM_0, each("\n", v -> v + " " + neighbours(v, " ", FROM_0)));
      case TUPLES ->
          listed(
              "g",
              tuple,
              rows(
                  (a, b) ->
                      tuple.apply(a) + " " + tuple.apply(b) + " {'weight': 2, 'kind': 'a b'}"));
      case ADJACENCY_JSON ->
          whole(
              "g",
              FROM_0,
              "{\"nodes\": ["
                  + each(",", v -> "{\"id\": " + v + "}")
                  + "], \"adjacency\": ["
                  + each(",", v -> "[" + neighbours(v, ",", w -> "{\"id\": " + w + "}") + "]")
                  + "]}");
      case ARROWS ->
          listed(
              "g",
              NAMED,
              rows((a, b) -> NAMED.apply(a) + (n % 2 == 0 ? " -- " : "->") + NAMED.apply(b)));
      case SIF ->
          whole(
              "g.sif",
              NAMED,
              each(
                  "\n",
                  v ->
                      (NAMED.apply(v) + "\tpp\t" + neighbours(v, "\t", NAMED))
                          .replaceFirst("\tpp\t$", "")));
      case K7 ->
          listed(
              "g",
              FROM_1,
              "{\"location\": \"x\"}\ndatetime,src,dst,channel,pdr\n"
                  + rows((a, b) -> "2020-01-01," + (a + 1) + "," + (b + 1) + ",11,0.7"));
      case TOSSIM ->
          whole(
              "g",
              FROM_0,
              rows((a, b) -> "gain\t" + a + "\t" + b + "\t-61.5")
                  + each("\n", v -> "noise\t" + v + "\t-105.0\t4.0"));
      case ZIP -> new Written("g", zip(members), Map.of(), shape(FROM_0, false));
      case TAR_BZIP2 ->
          new Written("g", pack("bzip2", tar(members)), Map.of(), shape(FROM_0, false));
      case XZ -> new Written("g", pack("xz", plain), Map.of(), shape(FROM_0, false));
      case COOJA ->
          whole(
              "g",
              FROM_1,
              "<simconf><simulation><radiomedium><transmitting_range>2.5</transmitting_range></radiomedium>"
                  + each(
                      "\n",
                      v ->
                          "<mote><interface_config><x>"
                              + point(v, 1, "</x><y>")
                              + "</y></interface_config></mote>")
                  + "</simulation></simconf>");
      case SINALGO ->
          placed(
              FROM_1,
              2.5,
              "Number of nodes: "
                  + n
                  + "\n#####----- start of node posiitons -----#####\n"
                  + each("\n", v -> point(v, 1, ", ") + ", 0.0"));
      case TSPLIB ->
          placed(
              FROM_1,
              2.5,
              "NAME : g\nDIMENSION : "
                  + n
                  + "\nNODE_COORD_SECTION\n"
                  + each("\n", v -> " " + (v + 1) + " " + point(v, 1, "  "))
                  + "\nEOF\n");
      case GEOJSON ->
          placed(
              FROM_1,
              0.025 * METRES,
              "{\"features\": ["
                  + each(
                      ",",
                      v ->
                          "{\"geometry\": {\"type\": \"Point\", \"coordinates\": ["
                              + point(v, 0.01, ",")
                              + "]}}")
                  + "]}");
      case JSON_POINTS ->
          placed(
              FROM_0,
              2.5,
              "{\"motes\": ["
                  + each(",", v -> "{\"id\": " + v + ", \"x\": " + point(v, 1, ", \"y\": ") + "}")
                  + "]}");
      case XYZ -> placed(FROM_1, 2.5, each("\n", v -> "7.5 " + point(v, 1, " ")));
      case DEGREES ->
          placed(
              NAMED,
              0.025 * METRES,
              "stop_id,stop_lat,stop_lon\n"
                  + each("\n", v -> NAMED.apply(v) + "," + point(v, 0.01, ",")));
    };
  }

  /** The first five vertices against the others. */
  private Written twoMode() {
    List<Integer> columns = IntStream.range(5, n).boxed().toList();
    String text =
        ","
            + columns.stream().map(NAMED::apply).collect(joining(","))
            + "\n"
            + IntStream.range(0, 5)
                .mapToObj(
                    v ->
                        NAMED.apply(v)
                            + ","
                            + columns.stream()
                                .map(w -> joined(v, w) ? "1" : "0")
                                .collect(joining(",")))
                .collect(joining("\n"));
    edges.removeIf(edge -> edge[0] >= 5 || edge[1] < 5);
    return whole("g", NAMED, text);
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tar(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
        entry.setSize(member.getValue().length);
        entry.setModTime(0);
        out.putArchiveEntry(entry);
        out.write(member.getValue());
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  static byte[] pack(String kind, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
