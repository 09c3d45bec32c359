package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A node's place in a labelled distance tree, and the three procedures of Appendix A.1.
 *
 * <p>Silence stands for "no value", so a node with nothing to pass on does not wake to say so.
 *
 * @param rootId the root's ID, which names the tree
 * @param depth the number of tree edges from here to the root
 * @param parent the port to the parent, or none at the root
 * @param children the ports to the children
 */
public record Ldt(long rootId, int depth, Ports parent, Ports children) {
  /** The most awake rounds of a broadcast, and also of an upcast. */
  public static final int SWEEP_AWAKE = 2;

  /** Whether this node is the root. */
  public boolean isRoot() {
    return parent.isEmpty();
  }

  /**
   * Fragment-Broadcast, which is also LDT-Broadcast: every node ends with the root's value. Only
   * the root's argument is read.
   */
  public <M extends Message> Step<Optional<M>> broadcast(
      Block at, Class<M> type, Optional<M> atRoot) {
    return hearParent(at, type, atRoot)
        .then(
            value ->
                value.isEmpty() || children.isEmpty()
                    ? done(value)
                    : awakeAt(at.downSend(depth)).send(children, value.get()).thenDone(value));
  }

  /**
   * Upcast-Min: each node ends with the least value in its subtree, so the root with the tree's.
   */
  public <M extends Message & Comparable<M>> Step<Optional<M>> upcastMin(
      Block at, Class<M> type, Optional<M> own) {
    return hearChildren(at, type)
        .map(below -> Stream.concat(own.stream(), below.stream()).min(Comparator.naturalOrder()))
        .then(least -> least.isEmpty() ? done(least) : tellParent(at, least.get(), least));
  }

  /** Transmit-Adjacent: sends on some ports, and returns what came in the same round. */
  public static <M extends Message> Step<Inbox<M>> transmitAdjacent(
      Block at, Ports to, M message, Ports from) {
    return to.isEmpty() && from.isEmpty()
        ? done(Inbox.empty())
        : awakeAt(at.side()).send(to, message).then(Step::done);
  }

  <M extends Message> Step<Optional<M>> hearParent(Block at, Class<M> type, Optional<M> atRoot) {
    return isRoot()
        ? done(atRoot)
        : awakeAt(at.downReceive(depth)).listen(type).then(in -> done(in.from(parent.get(0))));
  }

  <M extends Message> Step<Inbox<M>> hearChildren(Block at, Class<M> type) {
    return children.isEmpty()
        ? done(Inbox.empty())
        : awakeAt(at.upReceive(depth)).listen(type).then(Step::done);
  }

  <T> Step<T> tellParent(Block at, Message message, T result) {
    return isRoot()
        ? done(result)
        : awakeAt(at.upSend(depth)).send(parent, message).thenDone(result);
  }
}
