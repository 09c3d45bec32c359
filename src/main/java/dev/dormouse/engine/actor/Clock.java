package dev.dormouse.engine.actor;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Violation;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractMatchingBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * The barrier. When every ticked slice has reported, the clock jumps to the next round in which
 * anyone is awake, and ticks only the slices that hold such a vertex. An empty round costs nothing.
 *
 * <p>In a cluster each worker has a clock, and each clock gets every report. They all decide alike,
 * but one may be ahead, so a report can come before its round.
 */
public final class Clock extends AbstractMatchingBehavior<Clock.Command> {
  /** What the clock takes. */
  public sealed interface Command {
    /** The round that a slice has ended. */
    long round();
  }

  /**
   * A slice has ended its round.
   *
   * @param slice which one
   * @param round which round
   * @param nextRound the first round in which one of its vertices wakes
   * @param running how many of its vertices have not finished
   * @param postedTo the receiving slice of each bundle that it posted
   * @param violation a rule that one of its vertices broke
   */
  public record Done(
      int slice,
      long round,
      long nextRound,
      int running,
      IntList postedTo,
      @Nullable Violation violation)
      implements Command {}

  /** A slice's vertices have stopped. */
  public record Closed(int slice, Tallies tallies) implements Command {
    @Override
    public long round() {
      return Calendar.NEVER;
    }
  }

  private final BiConsumer<Integer, Slice.Command> slices;
  private final Progress progress;
  private final Consumer<Execution> result;
  private final long[] nextRounds;
  private final long[] bundles;
  private final int[] running;
  private final SortedMap<Integer, Tallies> tallies = new TreeMap<>();
  private final Map<Long, List<Command>> reports = new HashMap<>();
  private @Nullable Violation violation;
  private long round;
  private int awaited;

  /**
   * A clock that waits for every slice's round 0, and ends with the tallies in the layout's order.
   */
  public static Behavior<Command> create(
      int count,
      BiConsumer<Integer, Slice.Command> slices,
      Progress progress,
      Consumer<Execution> result) {
    return Behaviors.setup(context -> new Clock(context, count, slices, progress, result));
  }

  private Clock(
      ActorContext<Command> context,
      int count,
      BiConsumer<Integer, Slice.Command> slices,
      Progress progress,
      Consumer<Execution> result) {
    super(context);
    this.slices = slices;
    this.progress = progress;
    this.result = result;
    nextRounds = new long[count];
    bundles = new long[count];
    running = new int[count];
    awaited = count;
  }

  @Override
  public Behavior<Command> onMessage(Command command) {
    reports.computeIfAbsent(command.round(), later -> new ArrayList<>()).add(command);
    for (List<Command> due = reports.remove(round); due != null; due = reports.remove(round)) {
      for (Command report : due) {
        if (report instanceof Done done) {
          onDone(done);
        } else {
          onClosed((Closed) report);
        }
      }
    }
    return awaited == 0 ? Behaviors.stopped() : Behaviors.same();
  }

  private void onDone(Done done) {
    nextRounds[done.slice()] = done.nextRound();
    running[done.slice()] = done.running();
    done.postedTo().forEach(slice -> bundles[slice]++);
    violation = Violation.first(violation, done.violation());
    if (--awaited == 0) {
      tick();
    }
  }

  private void tick() {
    long next = Calendar.NEVER;
    int stillRunning = 0;
    for (int slice = 0; slice < nextRounds.length; slice++) {
      next = Math.min(next, nextRounds[slice]);
      stillRunning += running[slice];
    }
    progress.roundEnded(round, stillRunning);
    round = violation == null ? next : Calendar.NEVER;
    for (int slice = 0; slice < nextRounds.length; slice++) {
      if (nextRounds[slice] == round || round == Calendar.NEVER) {
        awaited++;
        slices.accept(slice, new Slice.Tick(round, bundles[slice]));
      }
    }
  }

  private void onClosed(Closed closed) {
    tallies.put(closed.slice(), closed.tallies());
    if (--awaited > 0) {
      return;
    }
    Tallies all = new Tallies(tallies.values().stream().mapToInt(Tallies::size).sum());
    int entered = 0;
    for (Tallies part : tallies.values()) {
      all.enter(part, entered);
      entered += part.size();
    }
    result.accept(new Execution(all, Optional.ofNullable(violation)));
  }
}
