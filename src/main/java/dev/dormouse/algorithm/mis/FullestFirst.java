package dev.dormouse.algorithm.mis;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.function.LongSupplier;

/**
 * The greedy MIS in the order of falling charge, with random ties. A node reads its charge, from 0
 * to 1, as the input {@code charge}, and is full if there is none.
 *
 * <p>It is a {@link Contest} whose priority has the emptiness of the battery in its high bits, and
 * a fresh random number in its low ones.
 *
 * @param bits the length of a priority
 * @param mainsFirst whether a node whose input {@code mains} is 1 comes before even a full battery
 */
public record FullestFirst(int bits, boolean mainsFirst) implements Algorithm<Boolean> {
  private static final int MOST_BITS = 60;

  /**
   * The one whose priorities are as long as a message allows. A number's code adds a sign, and its
   * length twice.
   */
  public static FullestFirst within(int bitLimit, boolean mainsFirst) {
    int bits = MOST_BITS;
    while (bits > 2 && bits + 2 * (Network.ceilLog2(bits + 2L) - 1) + 1 > bitLimit) {
      bits--;
    }
    return new FullestFirst(bits, mainsFirst);
  }

  private int tieBits() {
    return Math.max(1, bits / 3);
  }

  /**
   * Charges that differ by less than this may count as a tie. It is 10⁻¹² under the usual bit
   * limit.
   */
  public double resolution() {
    return (mainsFirst ? 2 : 1) * step();
  }

  private double step() {
    return 1.0 / ((1L << (bits - tieBits())) - 1);
  }

  @Override
  public Step<Boolean> start(Node node) {
    double charge = node.input("charge", 1);
    if (charge < 0 || charge > 1) {
      throw new GiveUp("its charge is " + charge + ", and not from 0 to 1");
    }
    if (node.ports().isEmpty()) {
      return Step.done(true);
    }
    long used = Math.round((1 - charge) / step());
    long emptiness = !mainsFirst ? used : node.input("mains", 0) == 1 ? 0 : Math.max(1, used);
    LongSupplier priority =
        () -> (emptiness << tieBits()) | node.random().nextLong(1L << tieBits());
    return new Contest(priority, Long.MAX_VALUE, true)
        .compete(node.ports(), 1)
        .map(state -> state == Verdict.State.IN);
  }
}
