package dev.dormouse.algorithm.sieve;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * The first part of {@link SieveMis}, which decides nearly all nodes. Each node draws one turn, and
 * joins in it unless an earlier neighbour has joined or one with the same turn has a key as low.
 *
 * <p>Round 1 is for swapping turns. Each turn then has two rounds: one for the neighbours that meet
 * in it, and one for the keys of its own nodes. A closing round follows.
 */
public final class Sieve implements Algorithm<Sieve.Sifted> {
  /** What the sieve makes of a node. */
  public enum Fate {
    IN,
    OUT,
    /** Neither the node nor a neighbour has joined. */
    LEFT
  }

  /** A node's turn, and its fate. */
  public record Sifted(long turn, Fate fate) {}

  record Turn(long turn) implements Message {}

  record Key(long key) implements Message {}

  enum News implements Message {
    JOINED,
    DEFERRED
  }

  private final Stages stages;
  private final VirtualTree tree;

  /** The sieve with some turns. */
  public Sieve(Stages stages) {
    this.stages = stages;
    tree = new VirtualTree(stages.lastTurn());
  }

  private static long meetingRound(long turn) {
    return 2 * turn;
  }

  private static long keyRound(long turn) {
    return 2 * turn + 1;
  }

  long closingRound() {
    return keyRound(tree.turns()) + 1;
  }

  /**
   * All of a node's meetings are in its communication set. It also has round 1, its keys and the
   * closing round.
   */
  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(tree.depth() + 3L);
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(closingRound());
  }

  @Override
  public Step<Sifted> start(Node node) {
    long turn = stages.draw(node.random());
    if (node.ports().isEmpty()) {
      return done(new Sifted(turn, Fate.IN));
    }
    tree.show(node, turn, meetingRound(1), 2);
    node.enter("turns");
    return awakeAt(1)
        .sendAll(new Turn(turn))
        .then(others -> new Passage(node, turn, others).listen(0, false))
        .map(fate -> new Sifted(turn, fate));
  }

  /** One node's way through the turns, once it knows those of its neighbours. */
  private final class Passage {
    private final Node node;
    private final long own;
    private final Inbox<Turn> others;

    Passage(Node node, long own, Inbox<Turn> others) {
      this.node = node;
      this.own = own;
      this.others = others;
    }

    /** The first turn after some turn in which this node meets a neighbour. */
    private long nextMeeting(long after) {
      return others.stream()
          .filter(other -> other.turn() != own)
          .mapToLong(other -> tree.meeting(own, other.turn()))
          .filter(meeting -> meeting > after)
          .min()
          .orElse(VirtualTree.NONE);
    }

    /** Earlier neighbours are met up to and in the node's own turn, and later ones after it. */
    Step<Fate> listen(long after, boolean heardDeferred) {
      long meeting = nextMeeting(after);
      if (meeting > own) {
        return compete(heardDeferred);
      }
      node.enter("meetings");
      return awakeAt(meetingRound(meeting))
          .listen(News.class)
          .then(
              news ->
                  news.anyMatch(News.JOINED::equals)
                      ? done(Fate.OUT)
                      : listen(meeting, heardDeferred || !news.isEmpty()));
    }

    private Step<Fate> compete(boolean heardDeferred) {
      Ports rivals = others.ports(other -> other.turn() == own);
      if (rivals.isEmpty()) {
        return join(heardDeferred);
      }
      node.enter("keys");
      long key = node.random().nextLong(node.network().randomRange());
      return awakeAt(keyRound(own))
          .send(rivals, new Key(key))
          .then(
              keys ->
                  keys.allMatch(other -> key < other.key())
                      ? join(heardDeferred || !keys.isEmpty())
                      : defer());
    }

    private Step<Fate> join(boolean hasDeferredNeighbour) {
      return tell(News.JOINED, own)
          .then(
              told -> {
                node.enter("closing");
                return hasDeferredNeighbour
                    ? awakeAt(closingRound()).sendAll(News.JOINED).thenDone(Fate.IN)
                    : done(Fate.IN);
              });
    }

    private Step<Fate> defer() {
      node.mark("deferredNodes");
      return tell(News.DEFERRED, own)
          .then(
              told -> {
                node.enter("closing");
                return awakeAt(closingRound())
                    .listen(News.class)
                    .then(members -> done(members.isEmpty() ? Fate.LEFT : Fate.OUT));
              });
    }

    /** Tells each later neighbour, in the turn in which the two meet. */
    private Step<News> tell(News news, long after) {
      long meeting = nextMeeting(after);
      if (meeting == VirtualTree.NONE) {
        return done(news);
      }
      node.enter("meetings");
      Ports met =
          others.ports(other -> other.turn() > own && tree.meeting(own, other.turn()) == meeting);
      return awakeAt(meetingRound(meeting)).send(met, news).then(unread -> tell(news, meeting));
    }
  }
}
