package dev.dormouse.engine.cluster;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Host;
import dev.dormouse.engine.actor.Routes;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.engine.actor.SlicePlan;
import dev.dormouse.graph.InputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/** A JVM that holds some of a coordinator's slices, until it is dismissed. */
public final class Worker {
  /** One attempt's slices, and their way to the others. */
  private final class Share implements Routes {
    private final Letter.Assign assign;
    private final List<SlicePlan> plans = new ArrayList<>();
    private final AtomicLong bytesSent = new AtomicLong();
    private volatile List<ActorRef<Slice.Command>> slices = List.of();
    private @Nullable Host<List<ActorRef<Slice.Command>>> host;

    Share(Letter.Assign assign) {
      this.assign = assign;
    }

    void add(SlicePlan plan, Job offered) {
      plans.add(plan);
      if (plans.size() == assign.slicesEach()) {
        host =
            Host.ofSlices(
                station.system(), plans, offered, cause -> station.post(new Event.Failed(cause)));
        slices = host.children();
        station.route(offered, received -> arrive((Letter.ToSlice) received.letter()));
        station.send(coordinator(), new Letter.Ready(assign.attempt()));
      }
    }

    private void arrive(Letter.ToSlice letter) {
      if (letter.attempt() == assign.attempt()) {
        toSlice(letter.slice(), letter.command());
      }
    }

    @Override
    public void toSlice(int slice, Slice.Command command) {
      Peer owner = assign.workers().get(slice / assign.slicesEach());
      if (owner.equals(station.self())) {
        slices.get(slice % assign.slicesEach()).tell(command);
      } else {
        bytesSent.addAndGet(
            station.send(owner, new Letter.ToSlice(assign.attempt(), slice, command)));
      }
    }

    @Override
    public void toClock(Clock.Command command) {
      station.send(coordinator(), new Letter.ToClock(assign.attempt(), bytesSent.get(), command));
    }
  }

  private final Station station;
  private final Endpoint joined;
  private final int threads;
  private final Function<String, Job> jobs;
  private volatile @Nullable Peer coordinator;
  private @Nullable Job job;
  private @Nullable Share share;

  private Worker(Station station, Endpoint joined, int threads, Function<String, Job> jobs) {
    this.station = station;
    this.joined = joined;
    this.threads = threads;
    this.jobs = jobs;
  }

  /**
   * Serves a coordinator until it is done. Throws if it refuses this worker, never comes, or is
   * lost.
   *
   * @param jobs builds a job from its recipe, or throws an {@link InputException}
   */
  public static void serve(
      Endpoint join,
      Optional<Endpoint> listen,
      Transport transport,
      int threads,
      Function<String, Job> jobs,
      Consumer<String> notices) {
    transport.guard(join);
    try (Station station =
        new Station(transport, listen.orElseGet(join::nearEnd), Optional.of(join), threads)) {
      Worker worker = new Worker(station, join, threads, jobs);
      notices.accept(
          "Worker " + station.self() + " is looking for the coordinator at " + join + ".");
      worker.join(transport.joinTimeout());
      notices.accept("Joined.");
      worker.work();
    }
  }

  private Peer coordinator() {
    return requireNonNull(coordinator);
  }

  private void join(Duration timeout) {
    Supplier<Duration> left = Station.countdown(timeout);
    while (coordinator == null) {
      Event event =
          station
              .poll(left.get())
              .orElseThrow(
                  () ->
                      new EngineException(
                          "No coordinator let this worker in at %s within %s s. Both sides must spell that address alike, and trust each other's keys if they use TLS."
                              .formatted(joined, timeout.toSeconds()),
                          null));
      if (event instanceof Event.Joined member && member.coordinator()) {
        coordinator = member.peer();
      }
    }
    station.send(
        coordinator(),
        new Letter.Hello(
            Wire.VERSION, Build.fingerprint(Worker.class), threads, ProcessHandle.current().pid()));
  }

  private void work() {
    while (true) {
      Event event = station.take();
      if (event instanceof Event.Received received
          && received.letter() instanceof Letter.Dismiss dismiss) {
        leave(dismiss);
        return;
      } else if (event instanceof Event.Received received) {
        obey(received.letter());
      } else if (event instanceof Event.Failed failed) {
        station.send(coordinator(), new Letter.Fault(failed.cause().toString()));
      } else if (event instanceof Event.Stopped || event.equals(new Event.Gone(coordinator()))) {
        throw new EngineException(
            "Lost the coordinator at "
                + joined
                + ": it died, it gave this worker up, or this worker ran out of memory.",
            null);
      }
    }
  }

  private void obey(Letter letter) {
    if (letter instanceof Letter.Offer offer) {
      station.send(coordinator(), new Letter.Answer(offer.recipe(), consider(offer.recipe())));
    } else if (letter instanceof Letter.Assign assign) {
      if (share != null && share.host != null) {
        share.host.close();
      }
      share = new Share(assign);
    } else if (letter instanceof Letter.Plan plan) {
      requireNonNull(share).add(plan.plan(), requireNonNull(job));
    } else if (letter instanceof Letter.Start) {
      Share ready = requireNonNull(share);
      ready.slices.forEach(slice -> slice.tell(new Slice.Start(ready)));
    }
  }

  private String consider(String recipe) {
    try {
      job = jobs.apply(recipe);
      return "";
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private void leave(Letter.Dismiss dismiss) {
    station.send(coordinator(), new Letter.Bye());
    // The coordinator answers by downing this member. Until then the link must live to carry the
    // Bye.
    Supplier<Duration> left = Station.countdown(Duration.ofSeconds(2));
    Optional<Event> event;
    do {
      event = station.poll(left.get());
    } while (event.isPresent() && !(event.get() instanceof Event.Stopped));
    if (!dismiss.refusal().isEmpty()) {
      throw new EngineException("The coordinator refused this worker: " + dismiss.refusal(), null);
    }
  }
}
