package dev.dormouse.engine.actor;

import dev.dormouse.engine.Sends;
import dev.dormouse.model.Exchange.Send;
import dev.dormouse.model.Message;
import org.jspecify.annotations.Nullable;

/**
 * A slice's mail: it bundles what its vertices send by receiving slice, and gathers what comes in
 * into one envelope for each vertex. It never looks at a stamp; that is the vertex's job.
 */
final class PostOffice {
  private static final int BUNDLE_SIZE = 4096;

  /** Where the mail goes once it is packed. */
  interface Carrier {
    void carry(int slice, Bundle bundle);

    void handOver(int vertex, Envelope full);
  }

  private final SlicePlan plan;
  private final Carrier carrier;
  private final @Nullable Bundle[] outgoing;
  private final @Nullable Envelope[] incoming;

  PostOffice(SlicePlan plan, Carrier carrier) {
    this.plan = plan;
    this.carrier = carrier;
    outgoing = new Bundle[plan.slices()];
    incoming = new Envelope[plan.vertices().length];
  }

  /** Takes what a vertex sends in a round. */
  void post(int sender, long round, @Nullable Send sends) {
    int first = plan.offsets()[sender];
    Sends.forEach(
        sends,
        plan.degree(sender),
        (port, message) ->
            route(plan.farSeats()[first + port], round, plan.farPorts()[first + port], message));
  }

  private void route(int seat, long round, int port, Message message) {
    int slice = seat / plan.sliceSize();
    int receiver = seat - slice * plan.sliceSize();
    if (slice == plan.slice()) {
      gather(receiver, round, port, message);
      return;
    }
    Bundle bundle = outgoing[slice];
    if (bundle == null) {
      bundle = new Bundle();
      outgoing[slice] = bundle;
    }
    bundle.add(receiver, round, port, message);
    if (bundle.size() == BUNDLE_SIZE) {
      flush(slice);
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
    if (bundle != null) {
      outgoing[slice] = null;
      carrier.carry(slice, bundle);
    }
  }

  /** Takes a bundle from another slice. */
  void accept(Bundle bundle) {
    for (int i = 0; i < bundle.size(); i++) {
      gather(bundle.receiver(i), bundle.round(i), bundle.port(i), bundle.message(i));
    }
  }

  private void gather(int receiver, long round, int port, Message message) {
    Envelope envelope = incoming[receiver];
    if (envelope == null) {
      envelope = new Envelope(Math.min(4, plan.degree(receiver)));
      incoming[receiver] = envelope;
    }
    if (envelope.add(round, port, message).size() > 2 * plan.degree(receiver) + 8) {
      incoming[receiver] = null;
      carrier.handOver(receiver, envelope);
    }
  }

  /** Seals and gives up a vertex's envelope, if it has one. */
  @Nullable Envelope collect(int receiver) {
    Envelope envelope = incoming[receiver];
    incoming[receiver] = null;
    return envelope;
  }
}
