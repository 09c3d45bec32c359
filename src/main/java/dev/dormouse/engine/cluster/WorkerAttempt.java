package dev.dormouse.engine.cluster;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Tally;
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
 * A worker's part of one attempt: its slices, its clock, and their routes to the others.
 *
 * <p>A slice reports to every worker's clock, so a round waits for one hop and not for a round
 * trip. Its bundles wait for that report, and share its frame.
 */
final class WorkerAttempt implements Routes, AutoCloseable {
  private static final long PROGRESS_NANOS = 200_000_000;

  private final ClusterMember member;
  private final Peer coordinator;
  private final List<Peer> others;
  private final Letter.Assign assign;
  private final Job job;
  private final List<SlicePlan> parts = new ArrayList<>();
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
    others = assign.workers().stream().filter(worker -> !worker.equals(member.self())).toList();
    others.forEach(member::watch);
  }

  /** Tells the coordinator, if the peer is one that this attempt needs. */
  void reportSilence(Peer peer) {
    if (assign.workers().contains(peer)) {
      member.send(coordinator, new Letter.Unheard(assign.attempt(), peer));
    }
  }

  /** Takes a part of a slice's plan. */
  void add(Letter.Plan plan) {
    parts.add(plan.part());
    if (plan.last()) {
      plans.add(PlanParts.join(parts));
      parts.clear();
    }
    if (plans.size() == assign.slicesEach()) {
      slices = keep(Host.ofSlices(member.system(), plans, job, Delivery.BUNDLED, this::fail));
      Behavior<Clock.Command> barrier =
          Clock.create(
              plan.part().slices(), this::toOwnSlice, this::reportProgress, this::reportEnd);
      clock = keep(Host.ofClock(member.system(), barrier, this::fail));
      member.expect(job);
      member.route(this::arrive);
    }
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
      toOwnSlice(toSlice.slice(), toSlice.mail());
    } else if (letter instanceof Letter.ToClock toClock && toClock.attempt() == assign.attempt()) {
      requireNonNull(clock).tell(toClock.command());
    }
  }

  private boolean owns(int slice) {
    return assign.owner(slice).equals(member.self());
  }

  /** The other workers' clocks tick the other slices. */
  private void toOwnSlice(int slice, Slice.Command command) {
    if (owns(slice)) {
      slices.get(slice % assign.slicesEach()).tell(command);
    }
  }

  @Override
  public void toSlice(int slice, Slice.Deliver mail) {
    if (owns(slice)) {
      toOwnSlice(slice, mail);
    } else {
      send(assign.owner(slice), new Letter.ToSlice(assign.attempt(), slice, mail), true);
    }
  }

  @Override
  public void toClock(Clock.Command command) {
    Clock.Command report = command instanceof Clock.Closed closed ? handIn(closed) : command;
    others.forEach(worker -> send(worker, new Letter.ToClock(assign.attempt(), report), false));
    requireNonNull(clock).tell(report);
  }

  /** Tallies go straight to the coordinator, so that no worker holds another's vertices. */
  private Clock.Closed handIn(Clock.Closed closed) {
    Tallies all = closed.tallies();
    int firstIndex = closed.slice() * plans.get(0).sliceSize();
    for (int from = 0; from < all.size(); from += Letter.PART) {
      List<Tally> part = all.subList(from, Math.min(all.size(), from + Letter.PART));
      member.send(coordinator, new Letter.Results(assign.attempt(), firstIndex + from, part));
    }
    return new Clock.Closed(closed.slice(), new Tallies(0));
  }

  private void send(Peer worker, Letter letter, boolean mayWait) {
    bytesSent.addAndGet(member.send(worker, letter, mayWait));
  }

  @Override
  public void toTrace(List<TraceEvent> events) {
    member.send(coordinator, new Letter.Traced(assign.attempt(), events));
  }

  private void reportProgress(long round, int running) {
    if (owns(0) && System.nanoTime() - lastProgress.get() >= PROGRESS_NANOS) {
      lastProgress.set(System.nanoTime());
      member.send(coordinator, new Letter.Reached(assign.attempt(), round, running));
    }
  }

  private void reportEnd(Execution end) {
    member.send(
        coordinator,
        new Letter.Ended(assign.attempt(), bytesSent.get(), end.violation().orElse(null)));
  }

  private void fail(Throwable cause) {
    member.post(new Event.Failed(cause));
  }

  @Override
  public void close() {
    hosts.forEach(Host::close);
    job.endRun();
  }
}
