package dev.dormouse.algorithm.colour;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A (Δ + 1)-colouring by random trials, in O(log n) rounds with high probability, all of them
 * awake.
 *
 * <p>In each round an uncoloured node tries a colour from 0 to its own degree, and keeps it unless
 * a neighbour tries the same with a priority as good. It never has to say that it has kept one: a
 * node that tries again avoids the latest colour of every neighbour, and one is always free.
 */
public final class TrialColouring implements Algorithm<Integer> {
  record Trial(int colour, long priority) implements Message {}

  @Override
  public Step<Integer> start(Node node) {
    node.enter("trials");
    int[] latest = new int[node.degree()];
    Arrays.fill(latest, -1);
    return node.ports().isEmpty() ? done(0) : attempt(node, node.ports(), latest);
  }

  /**
   * One round.
   *
   * @param rivals the neighbours that spoke in the round before
   * @param latest the colour that each port has last tried, or −1
   */
  private static Step<Integer> attempt(Node node, Ports rivals, int[] latest) {
    Trial mine =
        new Trial(freeColour(node, latest), node.random().nextLong(node.network().randomRange()));
    return awakeAt(node.round() + 1)
        .send(rivals, mine)
        .then(
            trials -> {
              if (trials.allMatch(
                  other -> other.colour() != mine.colour() || mine.priority() < other.priority())) {
                return done(mine.colour());
              }
              for (int port : trials.ports()) {
                latest[port] = trials.from(port).orElseThrow().colour();
              }
              return attempt(node, trials.ports(), latest);
            });
  }

  private static int freeColour(Node node, int[] latest) {
    BitSet free = new BitSet();
    free.set(0, node.ports().size() + 1);
    IntStream.of(latest).filter(colour -> colour >= 0).forEach(free::clear);
    return free.stream().skip(node.random().nextInt(free.cardinality())).findFirst().orElseThrow();
  }
}
