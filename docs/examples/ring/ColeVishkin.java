import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.BitSet;

/** Cole and Vishkin's 3-colouring of an oriented ring: the solution of ring.conf. */
public class ColeVishkin implements Algorithm<Integer> {
  record Colour(long value) implements Message {}

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public Step<Integer> start(Node node) {
    return shorten(node, node.id() - 1, node.network().idBound())
        .then(six -> Step.repeat(3, six, (i, colour) -> vacate(node, colour, 5 - i)))
        .map(Long::intValue);
  }

  /** The new colour is the first bit that differs from the predecessor's, with its place. */
  private Step<Long> shorten(Node node, long colour, long colours) {
    if (colours <= 6) {
      return done(colour);
    }
    return awakeAt(node.round() + 1)
        .send(1, new Colour(colour))
        .then(
            heard -> {
              int place = Long.numberOfTrailingZeros(colour ^ heard.from(0).orElseThrow().value());
              long shorter = 2L * place + ((colour >> place) & 1);
              return shorten(node, shorter, 2L * Network.ceilLog2(colours));
            });
  }

  /** The nodes of one colour take the least that no neighbour has. */
  private Step<Long> vacate(Node node, long colour, long vacated) {
    return awakeAt(node.round() + 1)
        .sendAll(new Colour(colour))
        .then(
            heard -> {
              BitSet taken = new BitSet();
              heard.stream().forEach(other -> taken.set((int) other.value()));
              return done(colour == vacated ? taken.nextClearBit(0) : colour);
            });
  }
}
