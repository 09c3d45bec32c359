package dev.dormouse.engine.node;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Environment;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.TraceEvent.Kind;
import dev.dormouse.model.Channel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of the messages that reach an awake node. A node on ideal ports has none.
 */
final class Receiver {
  private final Job job;
  private final int vertex;
  private final IntToDoubleFunction lossOn;

  private final long crashTime;

  long dropped;
  long collided;
  long crashedIn;

  private Receiver(Job job, int vertex, IntToDoubleFunction lossOn) {
    this.job = job;
    this.vertex = vertex;
    this.lossOn = lossOn;
    crashTime = job.environment().crashTime(job.seed(), vertex);
  }

  static @Nullable Receiver of(Job job, int vertex, NodeInputs data, int index) {
    Environment environment = job.environment();
    return environment.channel() == Channel.PORTS && !environment.isFaulty()
        ? null
        : new Receiver(
            job,
            vertex,
            port ->
                environment
                    .loss()
                    .orElseGet(() -> 1 - data.number(NodeInputs.DELIVERY, index, port)));
  }

  /**
   * For each message, by its port: {@code DELIVER}, {@code DROP}, {@code COLLIDE}, or {@code LOSE}
   * at a radio that is sending.
   */
  Kind[] fates(long round, int[] ports, int count, boolean listening) {
    Kind[] fates = new Kind[count];
    Arrays.fill(fates, listening ? Kind.DROP : Kind.LOSE);
    boolean radio = job.environment().channel() != Channel.PORTS;
    int heard = -1;
    for (int copy = 0; listening && copy < job.environment().repeats(); copy++) {
      int arrivals = 0;
      int last = -1;
      for (int i = 0; i < count; i++) {
        if (!Environment.drops(
            job.seed(), vertex, ports[i], round, copy, lossOn.applyAsDouble(ports[i]))) {
          fates[i] = radio ? Kind.COLLIDE : Kind.DELIVER;
          arrivals++;
          last = i;
        }
      }
      heard = radio && heard < 0 && arrivals == 1 ? last : heard;
    }
    if (heard >= 0) {
      fates[heard] = Kind.DELIVER;
    }
    for (Kind fate : fates) {
      dropped += fate == Kind.DROP ? 1 : 0;
      collided += fate == Kind.COLLIDE ? 1 : 0;
    }
    return fates;
  }

  /**
   * Whether the node is dead by the time it would wake again. If so, {@code crashedIn} says since
   * when.
   *
   * @param awakeRounds how often it has been awake so far
   */
  boolean diesBefore(long round, long awakeRounds) {
    if (job.environment().crashClock() == Environment.CrashClock.AWAKE) {
      crashedIn = awakeRounds + 1 == crashTime ? round : 0;
    } else {
      crashedIn = round >= crashTime ? crashTime : 0;
    }
    return crashedIn > 0;
  }

  /** Whether the node dies although it has ended in some round. */
  boolean diesAfter(long lastRound) {
    if (job.environment().crashClock() == Environment.CrashClock.AWAKE
        && crashTime != Calendar.NEVER) {
      crashedIn = lastRound + 1;
    }
    return crashedIn > 0;
  }
}
