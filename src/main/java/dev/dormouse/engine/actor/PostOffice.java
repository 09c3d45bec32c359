package dev.dormouse.engine.actor;

import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.node.Packet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A slice's mail: it bundles what its vertices send by receiving slice, and gathers what comes in
 * into one envelope for each vertex. It never looks at a stamp; that is the vertex's job.
 *
 * <p>Incoming mail first goes on a tray for a block of vertices, which is sorted into envelopes
 * only when one of them is wanted. Both steps then stay in the cache. At a million vertices that
 * saves 15% of a whole cold command, against mail that goes straight into envelopes.
 */
final class PostOffice {
  private static final int BUNDLE_SIZE = 4096;
  private static final int LAYER_SIZE = 510;
  private static final int TRAY_SHIFT = 10;
  private static final int TRAY_VERTICES = 1 << TRAY_SHIFT;

  /** Where the mail goes once it is packed. */
  interface Carrier {
    void carry(int slice, Bundle bundle);

    void handOver(int vertex, Bundle full);
  }

  private final SlicePlan plan;
  private final Carrier carrier;
  private final Tallies tallies;
  private final BitSet closed = new BitSet();

  /** A vertex that has been ticked may stop, so it is handed nothing until it has reported. */
  private final boolean[] ticked;

  private final @Nullable Bundle[] outgoing;

  /**
   * Each tray's top layer, and the full ones under it. Layers are used again, and so save 19% of
   * that command's memory, against trays that grow.
   */
  private final @Nullable Bundle[] trays;

  private final List<List<Bundle>> fullLayers;
  private final Deque<Bundle> spareLayers = new ArrayDeque<>();
  private final int[] onTray;
  private final @Nullable Bundle[] envelopes;

  PostOffice(SlicePlan plan, Tallies tallies, Carrier carrier) {
    this.tallies = tallies;
    this.plan = plan;
    this.carrier = carrier;
    outgoing = new Bundle[plan.slices()];
    envelopes = new Bundle[plan.vertices().length];
    onTray = new int[envelopes.length];
    ticked = new boolean[envelopes.length];
    trays = new Bundle[(envelopes.length >> TRAY_SHIFT) + 1];
    fullLayers = Stream.<List<Bundle>>generate(ArrayList::new).limit(trays.length).toList();
  }

  /** Takes what a vertex sends in a round. */
  void post(int sender, long round, @Nullable Packet sends) {
    ticked[sender] = false;
    if (sends == null) {
      return;
    }
    int first = plan.offsets()[sender];
    Packet.forEach(
        sends,
        plan.degree(sender),
        (port, message) ->
            route(plan.farIndices()[first + port], round, plan.farPort(first + port), message));
  }

  private void route(int index, long round, int port, Packet message) {
    int slice = index / plan.sliceSize();
    int receiver = index - slice * plan.sliceSize();
    if (slice == plan.slice()) {
      take(receiver, round, port, message);
      return;
    }
    Bundle bundle = outgoing[slice];
    if (bundle == null) {
      bundle = new Bundle(4);
      outgoing[slice] = bundle;
    }
    bundle.add(receiver, round, port, message);
    if (bundle.size() == BUNDLE_SIZE) {
      flush(slice);
      outgoing[slice] = new Bundle(BUNDLE_SIZE);
    }
  }

  /** Sends the bundles that are not yet full. */
  void flush() {
    for (int slice = 0; slice < outgoing.length; slice++) {
      flush(slice);
    }
  }

  private void flush(int slice) {
    Bundle bundle = outgoing[slice];
    outgoing[slice] = null;
    if (bundle != null && bundle.size() > 0) {
      carrier.carry(slice, bundle);
    }
  }

  /** Takes a bundle from another slice. */
  void accept(Bundle bundle) {
    for (int i = 0; i < bundle.size(); i++) {
      take(bundle.receiver(i), bundle.round(i), bundle.port(i), bundle.packet(i));
    }
  }

  private void take(int receiver, long round, int port, Packet message) {
    if (closed.get(receiver)) {
      tallies.lose(receiver, 1);
    } else {
      trayFor(receiver).add(receiver, round, port, message);
    }
  }

  /** A vertex has stopped: what waits for it is lost, and so is all that comes later. */
  void close(int vertex) {
    closed.set(vertex);
    Bundle envelope = envelopes[vertex];
    envelopes[vertex] = null;
    tallies.lose(vertex, onTray[vertex] + (envelope == null ? 0L : envelope.size()));
    onTray[vertex] = 0;
  }

  boolean isOpen(int vertex) {
    return !closed.get(vertex);
  }

  /** The layer that takes one more message for a vertex. */
  private Bundle trayFor(int receiver) {
    int block = receiver >> TRAY_SHIFT;
    Bundle top = trays[block];
    if (top == null || top.size() >= LAYER_SIZE) {
      top = addLayer(block, top);
    }
    onTray[receiver]++;
    return top;
  }

  private Bundle addLayer(int block, @Nullable Bundle full) {
    List<Bundle> under = fullLayers.get(block);
    if ((under.size() + 1L) * LAYER_SIZE > roomFor(block << TRAY_SHIFT, TRAY_VERTICES)) {
      sort(block);
    } else if (full != null) {
      under.add(full);
    }
    Bundle top =
        full == null
            ? new Bundle(6)
            : spareLayers.isEmpty() ? new Bundle(LAYER_SIZE) : spareLayers.pop();
    trays[block] = top;
    return top;
  }

  /** How much mail some vertices may have waiting: two messages a port, and a few. */
  private long roomFor(int first, int count) {
    int end = Math.min(envelopes.length, first + count);
    return 2L * (plan.offsets()[end] - plan.offsets()[first]) + 8L * count;
  }

  private void sort(int block) {
    for (Bundle layer : fullLayers.get(block)) {
      sort(layer);
      layer.rewind();
      spareLayers.push(layer);
    }
    fullLayers.get(block).clear();
    Bundle top = trays[block];
    trays[block] = null;
    if (top != null) {
      sort(top);
    }
  }

  private void sort(Bundle tray) {
    for (int i = 0; i < tray.size(); i++) {
      int receiver = tray.receiver(i);
      if (closed.get(receiver)) {
        continue;
      }
      Bundle envelope = envelopes[receiver];
      if (envelope == null) {
        envelope = new Bundle(onTray[receiver]);
        envelopes[receiver] = envelope;
      }
      envelope.add(tray, i);
      if (--onTray[receiver] == 0 && envelope.size() > roomFor(receiver, 1) && !ticked[receiver]) {
        envelopes[receiver] = null;
        carrier.handOver(receiver, envelope);
      }
    }
  }

  /** Seals and gives up the envelope for a vertex's tick, if it has one. */
  @Nullable Bundle collect(int receiver) {
    if (onTray[receiver] > 0) {
      sort(receiver >> TRAY_SHIFT);
    }
    ticked[receiver] = true;
    Bundle envelope = envelopes[receiver];
    envelopes[receiver] = null;
    return envelope;
  }
}
