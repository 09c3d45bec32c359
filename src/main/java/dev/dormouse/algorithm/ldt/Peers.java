package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Comparator;
import java.util.Optional;

/** A node's ID, and the neighbours that build a tree with it. */
public final class Peers {
  /**
   * Why a node gives up when its tree leads to a neighbour whose greeting was lost. Not public API.
   */
  public static final String CAME_APART = "its tree came apart";

  private final long id;
  private final Inbox<FragmentId> ids;

  private Peers(long id, Inbox<FragmentId> ids) {
    this.id = id;
    this.ids = ids;
  }

  /** The opening round of Appendix A.2. Whoever greets in this round is a peer. */
  public static Step<Peers> greet(Node node, long id, long round) {
    node.enter("construction");
    return node.degree() == 0
        ? done(new Peers(id, Inbox.empty()))
        : awakeAt(round).sendAll(new FragmentId(id)).then(ids -> done(new Peers(id, ids)));
  }

  /** This node's own ID. */
  public long id() {
    return id;
  }

  /** The ports that lead to peers. */
  public Ports ports() {
    return ids.ports();
  }

  /** The ID of the peer on a port. */
  public long idAt(int port) {
    return ids.from(port).orElseThrow().id();
  }

  /**
   * The ID across an edge that the other end treats as joining two peers. Only a lost greeting can
   * hide it.
   */
  long idAcross(int port) {
    return ids.from(port).orElseThrow(() -> new GiveUp(CAME_APART)).id();
  }

  Inbox<FragmentId> ids() {
    return ids;
  }

  Optional<EdgeId> leastEdge(Ports among) {
    return among.stream().mapToObj(this::edge).min(Comparator.naturalOrder());
  }

  /** The port of an edge, if it is one of these. */
  Ports portOf(EdgeId edge, Ports among) {
    return Ports.of(among.stream().filter(port -> edge(port).equals(edge)).limit(1).toArray());
  }

  private EdgeId edge(int port) {
    return new EdgeId(Math.min(id, idAcross(port)), Math.max(id, idAcross(port)));
  }
}
