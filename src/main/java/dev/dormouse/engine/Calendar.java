package dev.dormouse.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** Who wakes when. Its cost follows the wake-ups, however far apart their rounds are. */
public final class Calendar {
  /** The next round of a node that will not wake again. */
  public static final long NEVER = Long.MAX_VALUE;

  private final Long2ObjectOpenHashMap<IntArrayList> sleepers = new Long2ObjectOpenHashMap<>();
  private final LongHeapPriorityQueue rounds = new LongHeapPriorityQueue();

  /** Enters a wake-up. */
  public void add(long round, int sleeper) {
    IntArrayList others = sleepers.get(round);
    if (others == null) {
      others = new IntArrayList(4);
      sleepers.put(round, others);
      rounds.enqueue(round);
    }
    others.add(sleeper);
  }

  /** The first round with a wake-up, or {@link #NEVER}. */
  public long nextRound() {
    return rounds.isEmpty() ? NEVER : rounds.firstLong();
  }

  /** Removes and returns those who wake in the first round, ascending, as they lie in memory. */
  public IntArrayList takeNext() {
    IntArrayList due = sleepers.remove(rounds.dequeueLong());
    Arrays.sort(due.elements(), 0, due.size());
    return due;
  }
}
