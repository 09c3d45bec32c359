package dev.dormouse.engine.cluster;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.graph.InputException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JVM that holds some of a coordinator's slices, until it is dismissed. */
public final class Worker {
  private final ClusterMember member;
  private final Endpoint joined;
  private final int threads;
  private final Function<String, Job> jobs;
  private @Nullable Peer coordinator;
  private @Nullable Job job;
  private @Nullable WorkerAttempt attempt;

  private Worker(ClusterMember member, Endpoint joined, int threads, Function<String, Job> jobs) {
    this.member = member;
    this.joined = joined;
    this.threads = threads;
    this.jobs = jobs;
  }

  /**
   * Serves a coordinator until it is done. Throws if it refuses this worker, never comes, or is
   * lost.
   *
   * @param jobs builds a job from its spec, or throws an {@link InputException}
   */
  public static void serve(
      Endpoint join,
      Optional<Endpoint> listen,
      Transport transport,
      int threads,
      Function<String, Job> jobs,
      Consumer<String> notices) {
    Supplier<Duration> left = ClusterMember.countdown(transport.joinTimeout());
    awaitName(join, left, notices);
    transport.guard(join);
    listen.flatMap(transport::noteOn).ifPresent(notices);
    try (ClusterMember member =
        new ClusterMember(transport, listen.orElseGet(join::nearEnd), Optional.of(join), threads)) {
      Worker worker = new Worker(member, join, threads, jobs);
      notices.accept(
          "Worker " + member.self() + " is looking for the coordinator at " + join + ".");
      worker.join(transport.joinTimeout(), left);
      notices.accept("Joined.");
      worker.work();
    }
  }

  /** Under Compose and the like, a name exists only once its host has started. */
  private static void awaitName(Endpoint join, Supplier<Duration> left, Consumer<String> notices) {
    if (!join.resolves()) {
      notices.accept("Waiting for the name " + join.host() + " to resolve.");
    }
    while (!join.resolves()) {
      if (left.get().isNegative() || Thread.currentThread().isInterrupted()) {
        throw new EngineException(
            "The name " + join.host() + " did not resolve within cluster.join-timeout.", null);
      }
      LockSupport.parkNanos(LinkWatch.BEAT.toNanos());
    }
  }

  private Peer coordinator() {
    return requireNonNull(coordinator);
  }

  private void join(Duration timeout, Supplier<Duration> left) {
    while (coordinator == null) {
      Event event =
          member
              .poll(left.get())
              .orElseThrow(
                  () ->
                      new EngineException(
                          ("No coordinator let this worker in at %s within %s s. Both sides must"
                                  + " spell that address alike, and trust each other's keys if they use TLS.")
                              .formatted(joined, timeout.toSeconds()),
                          null));
      if (event instanceof Event.Joined up && up.coordinator()) {
        coordinator = up.peer();
      }
    }
    member.watch(coordinator());
    member.send(
        coordinator(),
        new Letter.Hello(
            LetterCodec.VERSION,
            Build.fingerprint(Worker.class),
            threads,
            ProcessHandle.current().pid()));
  }

  private void work() {
    while (true) {
      Event event = next();
      if (event instanceof Event.Received received
          && received.letter() instanceof Letter.Dismiss dismiss) {
        leave(dismiss);
        return;
      } else if (event instanceof Event.Received received) {
        obey(received.letter());
      } else if (event instanceof Event.Failed failed) {
        member.send(coordinator(), new Letter.Fault(failed.cause().toString()));
      } else if (event instanceof Event.Silent silent && !silent.peer().equals(coordinator())) {
        requireNonNull(attempt).reportSilence(silent.peer());
      } else if (event instanceof Event.Stopped
          || event instanceof Event.Silent
          || event.equals(new Event.Gone(coordinator()))) {
        throw new EngineException(
            "Lost the coordinator at "
                + joined
                + ": it died or is out of reach, it gave this worker up, or this worker ran out of memory.",
            null);
      }
    }
  }

  /** While it waits, the worker keeps an eye on its nodes. */
  private Event next() {
    while (true) {
      Optional<Event> event = member.poll(Watchdog.PACE);
      if (event.isPresent()) {
        return event.get();
      }
      Optional.ofNullable(job)
          .flatMap(Job::watch)
          .flatMap(Watchdog::look)
          .ifPresent(stall -> member.send(coordinator(), new Letter.Stalled(stall)));
    }
  }

  private void obey(Letter letter) {
    if (letter instanceof Letter.Offer offer) {
      member.send(coordinator(), new Letter.Answer(offer.spec(), consider(offer.spec())));
    } else if (letter instanceof Letter.Assign assign) {
      if (attempt != null) {
        attempt.close();
      }
      attempt = new WorkerAttempt(member, coordinator(), assign, requireNonNull(job));
    } else if (letter instanceof Letter.Plan plan) {
      requireNonNull(attempt).add(plan);
    } else if (letter instanceof Letter.Start) {
      requireNonNull(attempt).start();
    } else if (letter instanceof Letter.RollCall) {
      member.send(coordinator(), letter);
    }
  }

  private String consider(String spec) {
    try {
      job = jobs.apply(spec);
      return "";
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private void leave(Letter.Dismiss dismiss) {
    member.send(coordinator(), new Letter.Bye());
    // The coordinator answers by downing this member. Until then the link must live to carry the
    // Bye.
    Supplier<Duration> left = ClusterMember.countdown(Duration.ofSeconds(2));
    Optional<Event> event;
    do {
      event = member.poll(left.get());
    } while (event.isPresent() && !(event.get() instanceof Event.Stopped));
    if (!dismiss.refusal().isEmpty()) {
      throw new EngineException("The coordinator refused this worker: " + dismiss.refusal(), null);
    }
  }
}
