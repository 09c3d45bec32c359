package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Luby's algorithm in one round an iteration. A live node sends a fresh priority in every round.
 * One that beat all it heard says "joined" in the next round instead, and one that hears that
 * stops.
 */
public final class PipelinedLuby implements Algorithm<Boolean> {
  sealed interface Talk extends Message {}

  record Bid(long priority) implements Talk {}

  enum News implements Talk {
    JOINED
  }

  @Override
  public Step<Boolean> start(Node node) {
    return node.degree() == 0 ? done(true) : bid(node, node.ports());
  }

  private static Step<Boolean> bid(Node node, Ports live) {
    long mine = Priority.draw(node);
    return awakeAt(node.round() + 1)
        .<Talk>send(live, new Bid(mine))
        .then(
            heard -> {
              if (heard.isEmpty() || heard.anyMatch(News.JOINED::equals)) {
                return done(heard.isEmpty());
              }
              return heard.allMatch(rival -> mine < ((Bid) rival).priority())
                  ? awakeAt(node.round() + 1).send(heard.ports(), News.JOINED).thenDone(true)
                  : bid(node, heard.ports());
            });
  }
}
