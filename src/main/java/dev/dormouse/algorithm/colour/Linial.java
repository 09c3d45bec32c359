package dev.dormouse.algorithm.colour;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Linial's reduction, from IDs in [1, I] to a proper colouring with O(Δ²) colours in O(log* I)
 * rounds.
 *
 * <p>A colour's digits in base q are a polynomial of degree d over the field of q elements. Two
 * such agree in at most d points, so with q &gt; dΔ a node has a point at which it differs from
 * every neighbour. That point and its value there are its new colour, one of q².
 */
public final class Linial {
  private static final long LARGEST_FIELD = Integer.MAX_VALUE;

  record Colour(long value) implements Message {}

  /** The q of each round. */
  private final List<Long> fields;

  private final long colours;

  /** The rounds for IDs up to a bound, among nodes of at most some degree. */
  public Linial(long idBound, int degreeBound) {
    List<Long> chosen = new ArrayList<>();
    long left = idBound;
    for (long q = smallestField(left, degreeBound);
        q * q < left;
        q = smallestField(left, degreeBound)) {
      chosen.add(q);
      left = q * q;
    }
    fields = List.copyOf(chosen);
    colours = left;
  }

  /** The least prime q that, for some d, is over dΔ and has d + 1 digits for every colour. */
  private static long smallestField(long colours, int degreeBound) {
    long least = LARGEST_FIELD;
    for (int d = 1; d <= Network.ceilLog2(colours); d++) {
      long q =
          Math.max(
              (long) d * Math.max(1, degreeBound) + 1,
              (long) StrictMath.pow((double) colours, 1.0 / (d + 1)));
      while (q < least
          && BigInteger.valueOf(q).pow(d + 1).compareTo(BigInteger.valueOf(colours)) < 0) {
        q++;
      }
      least = Math.min(least, q);
    }
    return BigInteger.valueOf(least - 1).nextProbablePrime().longValueExact();
  }

  /** The length of the procedure, which starts in round 1 and is awake throughout. */
  public int rounds() {
    return fields.size();
  }

  /** The number of colours that it leaves. */
  public long colours() {
    return colours;
  }

  /** Ends with this node's colour, from 1. No neighbour may have the same ID. */
  public Step<Long> colour(Node node, long id) {
    node.enter("Linial");
    return Step.repeat(
            rounds(),
            id - 1,
            (index, own) ->
                awakeAt(index + 1L)
                    .sendAll(new Colour(own))
                    .then(others -> done(reduce(own, others, fields.get(index)))))
        .map(colour -> colour + 1);
  }

  private static long reduce(long own, Inbox<Colour> others, long q) {
    // Only a lost message lets two neighbours share a colour, and then no point parts them.
    long point =
        LongStream.range(0, q)
            .filter(
                x ->
                    others.allMatch(
                        other ->
                            other.value() == own
                                || valueAt(other.value(), x, q) != valueAt(own, x, q)))
            .findFirst()
            .orElse(0);
    return point * q + valueAt(own, point, q);
  }

  private static long valueAt(long colour, long x, long q) {
    long value = 0;
    for (long digits = colour, power = 1; digits > 0; digits /= q, power = power * x % q) {
      value = (value + digits % q * power) % q;
    }
    return value;
  }
}
