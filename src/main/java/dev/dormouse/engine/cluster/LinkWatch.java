package dev.dormouse.engine.cluster;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Gives links a deadline. Each sends at least one frame a beat, so silence means that the peer, the
 * connection or one of the link's own actors has failed.
 *
 * <p>Silence is counted in this JVM's own beats, so that it blames nobody for a pause of its own.
 */
final class LinkWatch {
  static final Duration BEAT = Duration.ofSeconds(1);

  private final Map<Peer, AtomicLong> missed = new ConcurrentHashMap<>();
  private final long limit;
  private final Consumer<Peer> onSilence;

  LinkWatch(Duration deadline, Consumer<Peer> onSilence) {
    this.limit = deadline.dividedBy(BEAT);
    this.onSilence = onSilence;
  }

  /** Starts a peer's deadline afresh. */
  void watch(Peer peer) {
    missed.put(peer, new AtomicLong());
  }

  /** Ends the deadline of a peer that has left. */
  void forget(Peer peer) {
    missed.remove(peer);
  }

  void heard(Peer peer) {
    AtomicLong beats = missed.get(peer);
    if (beats != null) {
      beats.set(0);
    }
  }

  void beat() {
    missed.forEach(
        (peer, beats) -> {
          if (beats.incrementAndGet() == limit) {
            onSilence.accept(peer);
          }
        });
  }
}
