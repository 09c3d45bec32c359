package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.math.BigInteger;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The root draws a uniform permutation of its n″ nodes and broadcasts it in chunks that fit the bit
 * limit (Section 5.3). A node keeps the entry at its rank.
 *
 * <p>Every node knows n″, so none wakes for the chunks that a smaller tree does not need.
 *
 * @param bitLimit the most bits in a message
 */
public record Shuffle(int bitLimit) {
  /** Without a limit, a chunk is still kept to a size that is quick to pack. */
  private static final int LARGEST_CHUNK = 1 << 14;

  /** Entries of ⌈log₂ n″⌉ bits, side by side. */
  record Chunk(BigInteger entries) implements Message {
    @Override
    public String toString() {
      return "Chunk[a part of the random order, packed as " + entries + "]";
    }
  }

  /** The length of the procedure on a tree of at most this size: a block for each chunk. */
  public int blocks(int size) {
    return (size - 1) / entriesPerChunk(size) + 1;
  }

  private int entriesPerChunk(int size) {
    int bits = Math.min(bitLimit, LARGEST_CHUNK);
    int lengthPrefix = 2 * Network.ceilLog2(bits + 1L) + 1;
    return Math.max(1, (bits - lengthPrefix) / width(size));
  }

  private static int width(int size) {
    return Math.max(1, Network.ceilLog2(size));
  }

  /** Ends with this node's position, from 1 to n″. */
  public Step<Integer> drawPosition(Node node, Ldt tree, Ranking.Rank rank, Block at) {
    node.enter("broadcast");
    int[] order = tree.isRoot() ? permutation(rank.size(), node.random()) : new int[0];
    int perChunk = entriesPerChunk(rank.size());
    int width = width(rank.size());
    return Step.repeat(
        blocks(rank.size()),
        1,
        (index, position) ->
            tree.broadcast(
                    at.plus(index), Chunk.class, pack(order, index * perChunk, perChunk, width))
                .map(
                    chunk ->
                        index == rank.index() / perChunk && chunk.isPresent()
                            ? 1 + unpack(chunk.get(), rank.index() % perChunk, width)
                            : position));
  }

  private static int[] permutation(int size, RandomGenerator random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  private static Optional<Chunk> pack(int[] order, int from, int count, int width) {
    if (from >= order.length) {
      return Optional.empty();
    }
    BigInteger entries = BigInteger.ZERO;
    for (int i = Math.min(order.length, from + count) - 1; i >= from; i--) {
      entries = entries.shiftLeft(width).or(BigInteger.valueOf(order[i]));
    }
    return Optional.of(new Chunk(entries));
  }

  private static int unpack(Chunk chunk, int index, int width) {
    return (int) (chunk.entries().shiftRight(index * width).longValue() & ((1L << width) - 1));
  }
}
