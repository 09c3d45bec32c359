package dev.dormouse.engine;

import dev.dormouse.graph.Counts;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tallies of many vertices, as a column for each counter. They start empty. */
@SuppressWarnings("EnumOrdinal") // The columns are in the order of the counters.
public final class Tallies extends AbstractList<Tally> {
  private static final Counter[] COUNTERS = Counter.values();

  private final @Nullable Output<?>[] outputs;
  private final Int2ObjectMap<Remarks> remarks = new Int2ObjectOpenHashMap<>();
  private final Counts[] columns = new Counts[COUNTERS.length];

  /** For a number of vertices. */
  public Tallies(int size) {
    outputs = new Output<?>[size];
    Arrays.setAll(columns, counter -> new Counts(size));
  }

  /** Enters a vertex's tally. Losses that have been counted for it already are kept. */
  public void enter(int index, Tally tally) {
    long lost = column(Counter.LOST).get(index);
    outputs[index] = tally.output();
    if (!tally.remarks().equals(Remarks.NONE)) {
      remarks.put(index, tally.remarks());
    }
    for (int i = 0; i < columns.length; i++) {
      columns[i].set(index, tally.get(COUNTERS[i]));
    }
    lose(index, lost);
  }

  /** Enters those of some other vertices, from an index here on. */
  public void enter(Tallies part, int first) {
    System.arraycopy(part.outputs, 0, outputs, first, part.size());
    part.remarks
        .int2ObjectEntrySet()
        .forEach(entry -> remarks.put(first + entry.getIntKey(), entry.getValue()));
    for (int counter = 0; counter < columns.length; counter++) {
      columns[counter].copy(part.columns[counter], first);
    }
  }

  /** Counts messages that a vertex did not hear. */
  public void lose(int index, long messages) {
    Counts lost = column(Counter.LOST);
    lost.set(index, lost.get(index) + messages);
  }

  Collection<Remarks> remarks() {
    return remarks.values();
  }

  Counts column(Counter counter) {
    return columns[counter.ordinal()];
  }

  @Override
  public Tally get(int index) {
    Objects.checkIndex(index, outputs.length);
    return new Tally() {
      @Override
      public Remarks remarks() {
        return remarks.getOrDefault(index, Remarks.NONE);
      }

      @Override
      public @Nullable Output<?> output() {
        return outputs[index];
      }

      @Override
      public long get(Counter counter) {
        return column(counter).get(index);
      }
    };
  }

  @Override
  public int size() {
    return outputs.length;
  }
}
