package dev.dormouse.run;

import dev.dormouse.catalog.Setup;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.SplitMix;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The distinct IDs in [1, I] that nodes get when their algorithm asks for them. */
final class GivenIds {
  private GivenIds() {}

  static IntToLongFunction draw(Setup setup) {
    int n = setup.vertices();
    long bound = setup.network().idBound();
    SplitMix random = new SplitMix(setup.settings().seed(), SplitMix.ID_STREAM);
    // The first n swaps of a Fisher–Yates shuffle of [0, I), with only the moved entries stored.
    Long2LongOpenHashMap moved = new Long2LongOpenHashMap();
    long[] ids = new long[n];
    for (long i = 0; i < n; i++) {
      long j = random.nextLong(i, bound);
      ids[(int) i] = 1 + moved.getOrDefault(j, j);
      moved.put(j, moved.getOrDefault(i, i));
    }
    String order = Keys.ID_ORDER.in(setup.settings());
    if (!order.equals("random")) {
      Arrays.sort(ids);
    }
    return order.equals("descending") ? vertex -> ids[n - 1 - vertex] : vertex -> ids[vertex];
  }
}
