package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * An MIS over a radio channel, after the outline of Banasik, Dani, Dufoulon, Gupta, Hayes and
 * Pandurangan: O(log N) awake rounds and O(log² N) rounds with collision detection.
 *
 * <p>In each phase the live nodes compare random ranks bit by bit. A 1 transmits and a 0 listens,
 * and a listener that hears anything sleeps to the end of the phase. Those left join, and say so.
 */
public final class RadioMis implements Algorithm<Boolean> {
  private final int bits;
  private final Beeps beeps;

  /**
   * The algorithm for a channel. Without collision detection it also needs a bound on the degree.
   */
  public RadioMis(Network network, Channel channel, IntSupplier degreeBound) {
    int logN = Network.ceilLog2(network.sizeBound());
    bits = 3 * logN;
    beeps =
        channel == Channel.RADIO
            ? new Beeps(3 * logN, Network.ceilLog2(Math.max(1, degreeBound.getAsInt())) + 2)
            : new Beeps(1, 1);
  }

  @Override
  public Set<Channel> channels() {
    return EnumSet.of(Channel.RADIO, Channel.RADIO_CD);
  }

  @Override
  public Step<Boolean> start(Node node) {
    return node.degree() == 0 ? done(true) : compete(node, 0);
  }

  /** A phase has a step for each bit, and one for those who join. */
  private Step<Boolean> compete(Node node, long step) {
    long last = step - step % (bits + 1) + bits;
    node.enter(step == last ? "joining" : "ranks");
    if (step == last) {
      return beeps.send(node, step).map(sent -> true);
    } else if (node.random().nextBoolean()) {
      return beeps.send(node, step).then(sent -> compete(node, step + 1));
    }
    return beeps.listen(step).then(beaten -> beaten ? await(node, last) : compete(node, step + 1));
  }

  private Step<Boolean> await(Node node, long last) {
    node.enter("joining");
    return beeps.listen(last).then(joined -> joined ? done(false) : compete(node, last + 1));
  }
}
