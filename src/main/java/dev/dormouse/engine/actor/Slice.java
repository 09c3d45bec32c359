package dev.dormouse.engine.actor;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.node.Packet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.AbstractMatchingBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * The actor in charge of a range of vertices. It fans the clock's ticks out to those that wake,
 * carries their mail unless they tell it directly, and folds their reports into one.
 *
 * <p>A tick says how many bundles were posted to this slice in earlier rounds, and waits until they
 * are all in. So the barrier relies on no order of delivery, and holds across JVMs.
 */
public final class Slice extends AbstractMatchingBehavior<Slice.Command> {
  /** What a slice takes. */
  public sealed interface Command {}

  /** Round 0: spawn the vertices. */
  public record Start(Routes routes) implements Command {}

  /** Run a round, or close the run if it is {@link Calendar#NEVER}, once the bundles are in. */
  public record Tick(long round, long bundles) implements Command {}

  /** A bundle, and the round in which it left its slice. */
  public record Deliver(long postedIn, Bundle bundle) implements Command {}

  record Asleep(
      int index,
      ActorRef<Vertex.Command> vertex,
      long until,
      @Nullable Packet sends,
      @Nullable Violation violation)
      implements Command {}

  /** A vertex has stopped for good. Mail for it is lost, whatever its stamp. */
  record Ended(int index, Tally tally, @Nullable Violation violation) implements Command {}

  record Closed(int index, Tally tally) implements Command {}

  record Traced(List<TraceEvent> events) implements Command {}

  private record GroupStopped() implements Command {}

  record Faulted(Throwable fault) implements Command {}

  /** How many vertices are called at once. Their messages then die young, and in the cache. */
  private static final int WINDOW = 8 * VertexGroup.SIZE;

  private static final int TRACE_BATCH = 4096;

  private final SlicePlan plan;
  private final Job job;
  private final Delivery delivery;
  private final PostOffice post;
  private final Calendar calendar = new Calendar();
  private final List<@Nullable ActorRef<Vertex.Command>> vertices;
  private final IntArrayList postedTo = new IntArrayList();
  private List<TraceEvent> trace = new ArrayList<>();
  private final Tallies tallies;

  private @Nullable Routes routes;
  private @Nullable Tick waiting;
  private @Nullable Violation violation;
  private long round;
  private IntList due = IntList.of();
  private int called;
  private int answered;
  private int running;

  private long bundlesIn;
  private long latestPosting;
  private long bundlesOfLatest;

  /** A slice that waits for {@link Start}. */
  public static Behavior<Command> create(SlicePlan plan, Job job, Delivery delivery) {
    return Behaviors.setup(context -> new Slice(context, plan, job, delivery));
  }

  private Slice(ActorContext<Command> context, SlicePlan plan, Job job, Delivery delivery) {
    super(context);
    this.delivery = delivery;
    this.plan = plan;
    this.job = job;
    running = plan.vertices().length;
    tallies = new Tallies(running);
    vertices = new ArrayList<>(Collections.nCopies(running, null));
    post =
        new PostOffice(
            plan,
            tallies,
            new PostOffice.Carrier() {
              @Override
              public void carry(int slice, Bundle bundle) {
                postedTo.add(slice);
                requireNonNull(routes).toSlice(slice, new Deliver(round, bundle));
              }

              @Override
              public void handOver(int vertex, Bundle full) {
                vertex(vertex).tell(new Vertex.Mail(full));
              }
            });
  }

  @Override
  public Behavior<Command> onMessage(Command command) {
    if (command instanceof Asleep asleep) {
      onAsleep(asleep);
    } else if (command instanceof Deliver deliver) {
      onDeliver(deliver);
    } else if (command instanceof Tick tick) {
      waiting = tick;
      tickIfMailIsIn();
    } else if (command instanceof Closed closed) {
      retire(closed.index(), closed.tally());
    } else if (command instanceof Ended end) {
      running--;
      violation = Violation.first(violation, end.violation());
      retire(end.index(), end.tally());
    } else if (command instanceof Traced traced) {
      trace.addAll(traced.events());
      passOnTrace(TRACE_BATCH);
    } else if (command instanceof Start start) {
      routes = start.routes();
      call(everyone());
    } else if (command instanceof GroupStopped) {
      throw new EngineException("Engine fault: vertices could not be spawned.", null);
    } else if (command instanceof Faulted faulted) {
      throw faulted.fault() instanceof OutOfMemoryError full
          ? HeapReserve.exhausted(full)
          : new EngineException(
              "A vertex's actor failed: " + faulted.fault() + ".", faulted.fault());
    }
    return this;
  }

  private ActorRef<Vertex.Command> vertex(int index) {
    return requireNonNull(vertices.get(index));
  }

  private void retire(int index, Tally tally) {
    tallies.enter(index, tally);
    vertices.set(index, null);
    post.close(index);
    answered++;
    proceed();
  }

  private void passOnTrace(int batch) {
    if (trace.size() >= batch) {
      requireNonNull(routes).toTrace(trace);
      trace = new ArrayList<>();
    }
  }

  private void onDeliver(Deliver deliver) {
    post.accept(deliver.bundle());
    bundlesIn++;
    if (deliver.postedIn() > latestPosting) {
      latestPosting = deliver.postedIn();
      bundlesOfLatest = 0;
    }
    if (deliver.postedIn() == latestPosting) {
      bundlesOfLatest++;
    }
    tickIfMailIsIn();
  }

  private void tickIfMailIsIn() {
    Tick tick = waiting;
    // Quicker slices may be posting in the tick's own round already. Those bundles do not count.
    if (tick == null
        || bundlesIn - (latestPosting == tick.round() ? bundlesOfLatest : 0) < tick.bundles()) {
      return;
    }
    waiting = null;
    round = tick.round();

    call(round == Calendar.NEVER ? everyone() : calendar.takeNext());
  }

  /** All that have not stopped. */
  private IntList everyone() {
    return IntArrayList.wrap(IntStream.range(0, vertices.size()).filter(post::isOpen).toArray());
  }

  private void call(IntList indexes) {
    due = indexes;
    called = 0;
    answered = 0;
    proceed();
  }

  private void onAsleep(Asleep asleep) {
    if (round == 0) {
      vertices.set(asleep.index(), asleep.vertex());
    }
    violation = Violation.first(violation, asleep.violation());
    if (asleep.until() == Calendar.NEVER) {
      running--;
    } else {
      calendar.add(asleep.until(), asleep.index());
      post.post(asleep.index(), asleep.until(), asleep.sends());
    }
    answered++;
    proceed();
  }

  /**
   * Calls the next vertices if there is room in the window, and ends the round after the last
   * answer.
   */
  private void proceed() {
    while (called < due.size() && called - answered <= WINDOW - VertexGroup.SIZE) {
      HeapReserve.check();
      int from = called;
      called =
          Math.min(
              due.size(),
              from + (round == 0 ? VertexGroup.size(delivery, plan) : VertexGroup.SIZE));
      if (round == 0) {
        Behavior<Vertex.Command> group =
            VertexGroup.create(delivery, plan, from, called, job, getContext().getSelf());
        getContext()
            .watchWith(
                getContext()
                    .spawn(group, VertexGroup.name(from), DispatcherSelector.sameAsParent()),
                new GroupStopped());
      } else {
        tick(from, called);
      }
    }
    if (answered == due.size()) {
      endRound();
    }
  }

  private void tick(int from, int to) {
    // A loop that only finds the actors waits for their memory all at once, and not for each in
    // turn.
    List<ActorRef<Vertex.Command>> found = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      found.add(vertex(due.getInt(i)));
    }
    for (int i = from; i < to; i++) {
      Bundle envelope = post.collect(due.getInt(i));
      found
          .get(i - from)
          .tell(
              round == Calendar.NEVER
                  ? new Vertex.Close(envelope)
                  : new Vertex.Tick(round, envelope));
    }
  }

  private void endRound() {
    if (round == Calendar.NEVER) {
      passOnTrace(1);
      requireNonNull(routes).toClock(new Clock.Closed(plan.slice(), tallies));
      return;
    }
    post.flush();
    requireNonNull(routes)
        .toClock(
            new Clock.Done(
                plan.slice(),
                round,
                calendar.nextRound(),
                running,
                IntList.of(postedTo.toIntArray()),
                violation));
    postedTo.clear();
  }
}
