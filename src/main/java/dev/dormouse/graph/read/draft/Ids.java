package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Rows;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Numbers a file's ids in the order in which they first occur. Ids are text: 7 and 07 differ. */
public final class Ids {
  /** A table by value is quickest, while it is not much sparser than this. */
  private static final int SPARSEST_TABLE = 1 << 22;

  private final Long2IntOpenHashMap byLargeNumber = new Long2IntOpenHashMap();
  private final Object2IntOpenHashMap<String> byText = new Object2IntOpenHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private int[] bySmallNumber = new int[1024];
  private long textChars;

  /** A vertex's number, or the complement of its place in {@link #texts}. */
  private final LongArrayList names = new LongArrayList();

  public int size() {
    return names.size();
  }

  // The three indexes hold a vertex plus 1, so that 0 means "absent".

  public int add(long number) {
    if (number >= SPARSEST_TABLE) {
      return byLargeNumber.computeIfAbsent(number, (long absent) -> append(absent)) - 1;
    } else if (number >= bySmallNumber.length) {
      bySmallNumber = Arrays.copyOf(bySmallNumber, 2 * Integer.highestOneBit((int) number));
    }
    if (bySmallNumber[(int) number] == 0) {
      bySmallNumber[(int) number] = append(number);
    }
    return bySmallNumber[(int) number] - 1;
  }

  public int add(String id) {
    long number = natural(id);
    if (number >= 0) {
      return add(number);
    }
    int known = byText.getInt(id);
    if (known == 0) {
      textChars += id.length();
      known = append(~texts.size());
      texts.add(id);
      byText.put(id, known);
    }
    return known - 1;
  }

  /** An id's vertex, or −1. */
  public int find(String id) {
    long number = natural(id);
    if (number < 0) {
      return byText.getInt(id) - 1;
    }
    return (number < bySmallNumber.length ? bySmallNumber[(int) number] : byLargeNumber.get(number))
        - 1;
  }

  private static long natural(String id) {
    return id.isEmpty() || id.charAt(0) > '9' ? -1 : Rows.natural(id.toCharArray(), 0, id.length());
  }

  private int append(long name) {
    if (names.size() % 4096 == 0) {
      Limits.checkSize(names.size() + 1L, 0);
      Limits.checkHeap(
          50L * names.size() + 100L * texts.size() + 2 * textChars, "Holding this graph's ids");
    }
    names.add(name);
    return names.size();
  }

  /** The ids that are not plain numbers. */
  public List<String> texts() {
    return texts;
  }

  /** Names two ids that a person would take for one, if there are such. */
  public Optional<String> lookalikes() {
    Map<String, String> byFolded = new HashMap<>();
    for (String id : texts) {
      String folded = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String other =
          folded.equals(id) ? null : find(folded) >= 0 ? folded : byFolded.put(folded, id);
      if (other != null) {
        return Optional.of(
            "the ids %s and %s differ only in letter case or Unicode form, and are two vertices"
                .formatted(Malformed.quote(other), Malformed.quote(id)));
      }
    }
    return Optional.empty();
  }

  /** The largest id that is a plain number, or −1. */
  public long largestNumber() {
    return names.longStream().max().orElse(-1);
  }

  /** Each vertex's id. It does not keep the indexes alive. */
  public IntFunction<String> names() {
    LongArrayList all = names;
    List<String> words = texts;
    return vertex ->
        all.getLong(vertex) >= 0
            ? Long.toString(all.getLong(vertex))
            : words.get((int) ~all.getLong(vertex));
  }
}
