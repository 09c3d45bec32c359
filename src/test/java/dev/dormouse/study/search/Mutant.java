package dev.dormouse.study.search;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.Fixtures;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Four right algorithms, each with one planted bug at a time. Every bug has the number of vertices
 * of the smallest graph on which reasoning shows it to fail.
 */
enum Mutant {
  TIED_BIDS_BOTH_JOIN("mis", 2),
  TIED_SECOND_BIDS_BOTH_JOIN("mis", 4),
  ISOLATED_NODE_STAYS_OUT("mis", 1),
  LOSER_WAKES_A_ROUND_LATE("mis", 2),
  THIRD_PORT_IS_FORGOTTEN("mis", 4),
  PORTS_BEYOND_32_ARE_FORGOTTEN("mis", 34),
  NO_THIRD_ITERATION("mis", 5),
  PORT_NUMBER_AS_BID("mis", 2),
  BIDS_FROM_THE_JDK("mis", 2),
  LAST_NODE_WAITS_FOR_EVER("mis", 1),
  GIVES_UP_AT_DEGREE_12("mis", 13),
  INDEX_IN_PLACE_OF_PORT("matching", 4),
  THREE_OFFERS_AT_MOST("matching", 3),
  THROWS_WITH_NO_FREE_PORT("matching", 1),
  COLOURS_START_AT_ONE("colouring", 1),
  ONLY_THE_LAST_COLOUR_IS_KEPT("colouring", 3),
  COLOURS_IN_A_BYTE("colouring", 10),
  EIGHT_ROUNDS_OF_FLOODING("leader", 10),
  RANDOM_IDS_THAT_TIE("leader", 2),
  DEGREE_AS_ID("leader", 2);

  final String problem;
  final int smallest;

  Mutant(String problem, int smallest) {
    this.problem = problem;
    this.smallest = smallest;
  }

  record Bid(long value) implements Message {}

  record Joined() implements Message {}

  Algorithm<?> algorithm() {
    return switch (problem) {
      case "mis" -> (Algorithm<Boolean>) node -> luby(node, 1);
      case "matching" -> (Algorithm<Integer>) node -> offer(node, node.ports());
      case "colouring" -> Fixtures.withIds(node -> colour(node, new BitSet()));
      default -> Fixtures.withIds(this::elect);
    };
  }

  private Step<Boolean> luby(Node node, int iteration) {
    if (this == ISOLATED_NODE_STAYS_OUT && node.degree() == 0) {
      return done(false);
    } else if (this == NO_THIRD_ITERATION && iteration == 3) {
      return done(false);
    } else if (this == GIVES_UP_AT_DEGREE_12 && node.degree() >= 12) {
      throw new GiveUp("its table is full");
    }
    long bid = bid(node, iteration);
    return awakeAt(2L * iteration - 1)
        .sendAll(new Bid(bid))
        .then(
            rivals -> {
              boolean wins =
                  rivals.allMatch(rival -> bid <= rival.value())
                      && !(this == LAST_NODE_WAITS_FOR_EVER && rivals.isEmpty());
              if (wins) {
                return awakeAt(2L * iteration)
                    .send(node.ports().filter(this::tells), new Joined())
                    .thenDone(true);
              }
              int late = this == LOSER_WAKES_A_ROUND_LATE ? 1 : 0;
              return awakeAt(2L * iteration + late)
                  .listen(Joined.class)
                  .then(
                      joined -> joined.isEmpty() ? luby(node, iteration + 1 + late) : done(false));
            });
  }

  private long bid(Node node, int iteration) {
    boolean narrow =
        this == TIED_BIDS_BOTH_JOIN || (this == TIED_SECOND_BIDS_BOTH_JOIN && iteration == 2);
    return switch (this) {
      case PORT_NUMBER_AS_BID -> node.degree() == 0 ? 0 : node.ports().get(0);
      case BIDS_FROM_THE_JDK -> ThreadLocalRandom.current().nextLong(1L << 40);
      default -> node.random().nextLong(narrow ? 100_000 : 1L << 40);
    };
  }

  private boolean tells(int port) {
    return !(this == THIRD_PORT_IS_FORGOTTEN && port == 2)
        && !(this == PORTS_BEYOND_32_ARE_FORGOTTEN && port >= 32);
  }

  private Step<Integer> offer(Node node, Ports free) {
    if ((free.isEmpty() && this != THROWS_WITH_NO_FREE_PORT)
        || (this == THREE_OFFERS_AT_MOST && node.round() == 3)) {
      return done(-1);
    }
    int index = node.random().nextInt(free.size());
    int chosen = free.get(index);
    return awakeAt(node.round() + 1)
        .send(chosen, new Bid(1))
        .send(free.without(Ports.of(chosen)), new Bid(0))
        .then(
            inbox ->
                inbox.ports(bid -> bid.value() == 1).contains(chosen)
                    ? done(this == INDEX_IN_PLACE_OF_PORT ? index : chosen)
                    : offer(node, inbox.ports()));
  }

  /** Greedy in the order of the IDs. */
  private Step<Integer> colour(Node node, BitSet taken) {
    if (node.round() + 1 == node.id()) {
      int colour = taken.nextClearBit(this == COLOURS_START_AT_ONE ? 1 : 0);
      return awakeAt(node.id()).sendAll(new Bid(colour)).thenDone(colour);
    }
    return awakeAt(node.round() + 1)
        .listen(Bid.class)
        .then(
            heard -> {
              if (this == ONLY_THE_LAST_COLOUR_IS_KEPT && !heard.isEmpty()) {
                taken.clear();
              }
              heard.stream()
                  .filter(colour -> this != COLOURS_IN_A_BYTE || colour.value() < Byte.SIZE)
                  .forEach(colour -> taken.set((int) colour.value()));
              return colour(node, taken);
            });
  }

  /** Floods the largest ID. */
  private Step<Boolean> elect(Node node) {
    long own =
        switch (this) {
          case RANDOM_IDS_THAT_TIE -> node.random().nextInt(500_000);
          case DEGREE_AS_ID -> node.degree();
          default -> node.id();
        };
    int rounds = this == EIGHT_ROUNDS_OF_FLOODING ? 8 : (int) node.network().idBound();
    return Step.repeat(
            rounds,
            own,
            (round, best) ->
                awakeAt(round + 1L)
                    .sendAll(new Bid(best))
                    .then(heard -> done(heard.stream().map(Bid::value).reduce(best, Math::max))))
        .map(best -> best == own);
  }
}
