package dev.dormouse.engine.cluster;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Host;
import dev.dormouse.engine.actor.Routes;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.engine.actor.SlicePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.jspecify.annotations.Nullable;

/**
 * A worker's part of one attempt: its slices, their routes to the others, and on the first worker
 * the clock.
 *
 * <p>The clock is on a worker so that mail can ride with the barrier. A bundle from that worker
 * waits for the next tick, and a bundle to it for the next report. A small round between two
 * workers then takes two frames and not six.
 */
final class WorkerAttempt implements Routes, AutoCloseable {
  private static final long PROGRESS_NANOS = 200_000_000;

  private final ClusterMember member;
  private final Peer coordinator;
  private final Peer timekeeper;
  private final Letter.Assign assign;
  private final Job job;
  private final List<SlicePlan> plans = new ArrayList<>();
  private final List<Host<?>> hosts = new ArrayList<>();
  private final AtomicLong bytesSent = new AtomicLong();
  private final AtomicLong lastProgress = new AtomicLong(System.nanoTime() - PROGRESS_NANOS);
  private volatile List<ActorRef<Slice.Command>> slices = List.of();
  private volatile @Nullable ActorRef<Clock.Command> clock;

  WorkerAttempt(ClusterMember member, Peer coordinator, Letter.Assign assign, Job job) {
    this.member = member;
    this.coordinator = coordinator;
    this.assign = assign;
    this.job = job;
    timekeeper = assign.owner(0);
    assign.workers().stream()
        .filter(worker -> !worker.equals(member.self()))
        .forEach(member::watch);
  }

  /** Tells the coordinator, if the peer is one that this attempt needs. */
  void reportSilence(Peer peer) {
    if (assign.workers().contains(peer)) {
      member.send(coordinator, new Letter.Unheard(assign.attempt(), peer));
    }
  }

  /** Takes a slice's plan, and reports ready after the last. */
  void add(SlicePlan plan) {
    plans.add(plan);
    if (plans.size() < assign.slicesEach()) {
      return;
    }
    slices = keep(Host.ofSlices(member.system(), plans, job, Delivery.BUNDLED, this::fail));
    if (timekeeper.equals(member.self())) {
      Behavior<Clock.Command> barrier =
          Clock.create(plan.slices(), this::toSlice, this::reportProgress, this::reportEnd);
      clock = keep(Host.ofClock(member.system(), barrier, this::fail));
    }
    member.expect(job);
    member.route(this::arrive);
    member.send(coordinator, new Letter.Ready(assign.attempt()));
  }

  private <T> T keep(Host<T> host) {
    hosts.add(host);
    return host.children();
  }

  void start() {
    slices.forEach(slice -> slice.tell(new Slice.Start(this)));
  }

  private void arrive(Letter letter) {
    if (letter instanceof Letter.ToSlice toSlice && toSlice.attempt() == assign.attempt()) {
      toSlice(toSlice.slice(), toSlice.command());
    } else if (letter instanceof Letter.ToClock toClock && toClock.attempt() == assign.attempt()) {
      requireNonNull(clock).tell(toClock.command());
    }
  }

  @Override
  public void toSlice(int slice, Slice.Command command) {
    Peer owner = assign.owner(slice);
    if (owner.equals(member.self())) {
      slices.get(slice % assign.slicesEach()).tell(command);
      return;
    }
    boolean mayWait =
        command instanceof Slice.Deliver && (clock != null || owner.equals(timekeeper));
    bytesSent.addAndGet(
        member.send(owner, new Letter.ToSlice(assign.attempt(), slice, command), mayWait));
  }

  @Override
  public void toClock(Clock.Command command) {
    Clock.Command report = command;
    if (command instanceof Clock.Closed closed) {
      // Tallies go straight to the coordinator, so that no worker holds another's vertices.
      member.send(coordinator, new Letter.Results(assign.attempt(), bytesSent.get(), closed));
      report = new Clock.Closed(closed.slice(), new Tallies(0));
    }
    ActorRef<Clock.Command> here = clock;
    if (here != null) {
      here.tell(report);
    } else {
      bytesSent.addAndGet(
          member.send(timekeeper, new Letter.ToClock(assign.attempt(), report), false));
    }
  }

  @Override
  public void toTrace(List<TraceEvent> events) {
    member.send(coordinator, new Letter.Traced(assign.attempt(), events));
  }

  private void reportProgress(long round, int running) {
    if (System.nanoTime() - lastProgress.get() >= PROGRESS_NANOS) {
      lastProgress.set(System.nanoTime());
      member.send(coordinator, new Letter.Reached(assign.attempt(), round, running));
    }
  }

  private void reportEnd(Execution end) {
    member.send(coordinator, new Letter.Ended(assign.attempt(), end.violation().orElse(null)));
  }

  private void fail(Throwable cause) {
    member.post(new Event.Failed(cause));
  }

  @Override
  public void close() {
    hosts.forEach(Host::close);
  }
}
