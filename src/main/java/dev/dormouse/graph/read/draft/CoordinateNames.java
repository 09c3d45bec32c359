package dev.dormouse.graph.read.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds coordinates among the names of columns or attributes. */
public final class CoordinateNames {
  private static final String AXIS =
      "(pos|position|coord|loc|location)?%s(pos|position|loc|location|coord|coordinate|m|km|cm|mm|ft|metres|meters)*";
  private static final Pattern X = Pattern.compile(AXIS.formatted("x") + "|east(ing)?m?");
  private static final Pattern Y = Pattern.compile(AXIS.formatted("y") + "|north(ing)?m?");
  private static final Pattern Z = Pattern.compile(AXIS.formatted("z"));
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\d]");
  private static final Pattern LONGITUDE = word("lon|lng|long", "longitud");
  private static final Pattern LATITUDE = word("lat", "latitud");

  private CoordinateNames() {}

  /** A short form counts as a word of its own, as in stop_lat or gpsLat; the long form anywhere. */
  private static Pattern word(String shortForms, String longForm) {
    return Pattern.compile(
        "(?i:%2$s)|((?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu})|(?<=(?i:gps|geo|stop|dec)))(?i:%1$s)(?i:deg|dd)?(?!\\p{Ll})"
            .formatted(shortForms, longForm));
  }

  /** A name in lower case, with only its letters and digits. */
  public static String plain(String name) {
    return NO_LETTER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The places of x, y and perhaps z; or of longitude and latitude; or none. */
  public static List<Integer> among(List<String> names) {
    List<String> plain = names.stream().map(CoordinateNames::plain).toList();
    int x = find(plain, X.asMatchPredicate());
    int y = find(plain, Y.asMatchPredicate());
    int z = find(plain, Z.asMatchPredicate());
    return x < 0 || y < 0 ? degrees(names) : z < 0 ? List.of(x, y) : List.of(x, y, z);
  }

  /** The places of longitude and latitude, or none. */
  public static List<Integer> degrees(List<String> names) {
    int longitude = find(names, LONGITUDE.asPredicate());
    int latitude = find(names, LATITUDE.asPredicate());
    return longitude < 0 || latitude < 0 || longitude == latitude
        ? List.of()
        : List.of(longitude, latitude);
  }

  /** The shortest name that passes, so that lat wins over lat_error; or −1. */
  private static int find(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size())
        .filter(i -> test.test(names.get(i)))
        .boxed()
        .min(Comparator.comparingInt(i -> plain(names.get(i)).replaceFirst("g?itude", "").length()))
        .orElse(-1);
  }
}
