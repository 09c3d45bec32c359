package dev.dormouse.algorithm.ldt;

/**
 * One instance of the transmission schedule (Appendix A.1): 2n′ + 1 rounds in which a message can
 * go down every tree, then across to the adjacent trees, then up.
 *
 * <p>All round arithmetic of the LDT procedures is here. Depths must be less than n′.
 *
 * @param start the block's first round
 * @param componentBound n′, an upper bound on the size of a tree
 */
public record Block(long start, int componentBound) {
  /** The block that starts {@code count} blocks after this one does. */
  public Block plus(long count) {
    long rounds = Math.multiplyExact(count, 2L * componentBound + 1);
    return new Block(Math.addExact(start, rounds), componentBound);
  }

  long downReceive(int depth) {
    return start + depth - 1;
  }

  long downSend(int depth) {
    return start + depth;
  }

  long side() {
    return start + componentBound;
  }

  long upReceive(int depth) {
    return start + 2L * componentBound - depth;
  }

  long upSend(int depth) {
    return upReceive(depth) + 1;
  }
}
