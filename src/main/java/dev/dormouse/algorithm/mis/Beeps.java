package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;

/**
 * Steps in which a listener learns only whether some neighbour sends.
 *
 * <p>With collision detection a step is one round. Without it, a step is several tries of a decay:
 * in each, a sender takes slot i with probability 2⁻ⁱ, or else the last. Among at most Δ senders
 * one is then alone in its slot with constant probability.
 *
 * @param tries the tries in a step
 * @param slots the rounds in a try
 */
record Beeps(int tries, int slots) {
  enum Beep implements Message {
    BEEP
  }

  private long firstRound(long step) {
    return 1 + step * tries * slots;
  }

  Step<Boolean> send(Node node, long step) {
    return Step.repeat(
        tries,
        true,
        (attempt, sent) -> {
          int slot =
              slots == 1
                  ? 0
                  : Math.min(slots - 1, Long.numberOfTrailingZeros(node.random().nextLong()));
          return awakeAt(firstRound(step) + (long) attempt * slots + slot)
              .sendAll(Beep.BEEP)
              .thenDone(true);
        });
  }

  /** Ends with true as soon as it hears anything. */
  Step<Boolean> listen(long step) {
    return listen(firstRound(step), firstRound(step + 1));
  }

  private static Step<Boolean> listen(long round, long end) {
    return round == end
        ? done(false)
        : awakeAt(round)
            .listen(Beep.class)
            .then(
                heard ->
                    heard.isEmpty() && !heard.collided() ? listen(round + 1, end) : done(true));
  }
}
