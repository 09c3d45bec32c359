package dev.dormouse.engine.node;

import org.jspecify.annotations.Nullable;

/** One node's counters. */
final class Meter {
  /** About what a frame carries beside its message. It only picks the busiest round. */
  private static final long FRAME_BITS = 128;

  private long awakeRounds;
  private long lost;
  private long wakeUps;
  private long sent;
  private long sentBits;
  private int maxBits;
  private long broadcasts;
  private long broadcastBits;
  private long delivered;
  private long deliveredBits;
  private int busiestMessages;
  private long busiestBits;
  private long silentRounds;
  private long longestSleep;

  long awakeRounds() {
    return awakeRounds;
  }

  void countLost(long messages) {
    lost += messages;
  }

  void countWake(long slept) {
    if (awakeRounds++ == 0 || slept > 0) {
      wakeUps++;
    }
    longestSleep = Math.max(longestSleep, slept);
  }

  void countSend(int copies, int bits) {
    sent += copies;
    sentBits += (long) copies * bits;
    maxBits = Math.max(maxBits, bits);
    broadcasts++;
    broadcastBits += bits;
  }

  /** Counts a round in which the node listened. */
  void countHeard(int messages, long bits) {
    delivered += messages;
    deliveredBits += bits;
    silentRounds += messages == 0 ? 1 : 0;
    if (bits + FRAME_BITS * messages > busiestBits + FRAME_BITS * busiestMessages) {
      busiestMessages = messages;
      busiestBits = bits;
    }
  }

  /** In the order of {@link Counter}. */
  long[] counters(long lastRound, @Nullable Receiver faults, boolean gaveUp) {
    return new long[] {
      awakeRounds,
      wakeUps,
      lastRound,
      sent,
      sentBits,
      maxBits,
      broadcasts,
      broadcastBits,
      delivered,
      lost,
      busiestMessages,
      busiestBits,
      deliveredBits,
      silentRounds,
      longestSleep,
      faults == null ? 0 : faults.dropped,
      faults == null ? 0 : faults.collided,
      faults == null ? 0 : faults.crashedIn,
      gaveUp ? Math.max(1, lastRound) : 0
    };
  }
}
