package dev.dormouse.engine.node;

import static dev.dormouse.engine.Calendar.NEVER;
import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Calendar;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Remote;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.engine.code.Codecs;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Exchange.Send;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One node's life under the rules of the model. Every engine drives one of these for each vertex.
 *
 * <p>After {@link #start} and after each {@link #wake}, the node has finished or has planned its
 * next awake round. What it will send then is already checked and counted.
 */
public final class NodeRunner {

  private static final int[] NO_PORTS = {};

  private final Job job;
  private final int vertex;
  private final LocalView view;
  private final Meter meter = new Meter();
  private final @Nullable Receiver receiver;

  private @Nullable Function<?, ?> onInbox;
  private @Nullable Function<?, ?> sequel;
  private @Nullable Class<?> hears;
  private @Nullable Packet sends;
  private long nextRound = NEVER;

  /** A step that another process is still working out. */
  private @Nullable Step<?> underWay;

  private @Nullable Output<?> output;
  private @Nullable Violation violation;

  /**
   * A node before round 0. Its ID is shown only to an algorithm that asks for IDs.
   *
   * @param index which of the nodes in {@code data} it is
   */
  public NodeRunner(Job job, int vertex, int degree, NodeInputs data, int index) {
    this.job = job;
    this.vertex = vertex;
    receiver = Receiver.of(job, vertex, data, index);

    view =
        new LocalView(
            degree,
            data,
            index,
            job,
            TiedStream.of(job, vertex),
            job.traced().get(vertex) ? new TraceRecorder(vertex) : null);
  }

  /** Round 0. */
  public void start() {
    beginStart();
    complete();
  }

  /** The same, for an engine that calls {@link #complete} before it asks anything else. */
  public void beginStart() {
    beginComputing();
    try {
      take(job.algorithm().start(view));
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      job.watch().ifPresent(Watchdog::end);
    }
  }

  /**
   * The planned round, with what came in it: the first entries of two arrays, by ascending port.
   * The arrays stay the caller's.
   */
  public void wake(int[] arrivedOn, Packet[] arrived, int count) {
    beginWake(arrivedOn, arrived, count);
    complete();
  }

  /** The same, for an engine that calls {@link #complete} before it asks anything else. */
  public void beginWake(int[] arrivedOn, Packet[] arrived, int count) {
    Function<?, ?> planned = requireNonNull(onInbox, "A finished node was woken.");
    meter.countWake(nextRound - view.round() - 1);
    view.wakeIn(nextRound);
    beginComputing();
    try {
      Inbox<?> inbox =
          receiver == null
              ? hear(Arrays.copyOf(arrivedOn, count), arrived)
              : receive(receiver, arrivedOn, arrived, count);
      take(Program.resume(planned, sequel, inbox));
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      job.watch().ifPresent(Watchdog::end);
    }
  }

  private void take(Step<?> next) {
    if (Remote.isUnderWay(next)) {
      underWay = next;
    } else {
      plan(next);
    }
  }

  /** Waits for the node's step, if that is {@linkplain Remote under way}. */
  public void complete() {
    Step<?> next = underWay;
    if (next == null) {
      return;
    }
    underWay = null;
    beginComputing();
    try {
      plan(next);
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      job.watch().ifPresent(Watchdog::end);
    }
  }

  private void beginComputing() {
    if (job.watch().isPresent()) {
      TraceRecorder recorder = view.recorder();
      job.watch()
          .get()
          .begin(
              vertex,
              view.round(),
              recorder == null ? null : line -> recorder.printed(view.round(), line));
    }
  }

  /** Hears a message on each of some ports. */
  private Inbox<?> hear(int[] ports, Packet[] packets) {
    Message[] messages = new Message[ports.length];
    long bits = 0;
    for (int i = 0; i < ports.length; i++) {
      messages[i] = packets[i].message();
      bits += packets[i].bits();
    }
    if (listens()) {
      meter.countHeard(ports.length, bits);
    }
    TraceRecorder recorder = view.recorder();
    if (recorder != null) {
      recorder.wake(nextRound, view.degree(), sends, ports, messages);
    }
    MessageRules.checkTypes(hears, view.round(), ports, messages);
    return ports.length == 0
        ? Inbox.empty()
        : Inbox.wrap(job.environment().channel() == Channel.PORTS ? ports : NO_PORTS, messages);
  }

  /** A radio cannot listen while it sends. */
  private boolean listens() {
    return sends == null || job.environment().channel() == Channel.PORTS;
  }

  private Inbox<?> receive(Receiver through, int[] ports, Packet[] packets, int count) {
    TraceEvent.Kind[] fates = through.fates(nextRound, ports, count, listens());
    int[] heard =
        IntStream.range(0, count).filter(i -> fates[i] == TraceEvent.Kind.DELIVER).toArray();
    meter.countLost(count - heard.length);
    for (int i = 0; i < count; i++) {
      if (fates[i] != TraceEvent.Kind.DELIVER) {
        trace(nextRound, fates[i], ports[i], packets[i].message());
      }
    }
    Inbox<?> inbox =
        hear(
            IntStream.of(heard).map(i -> ports[i]).toArray(),
            IntStream.of(heard).mapToObj(i -> packets[i]).toArray(Packet[]::new));
    boolean detected =
        job.environment().channel() == Channel.RADIO_CD
            && inbox.isEmpty()
            && Arrays.asList(fates).contains(TraceEvent.Kind.COLLIDE);
    return detected ? Inbox.ofCollision() : inbox;
  }

  /** Counts a message that this node did not wake for. */
  public void lose(long round, int port, Message message) {
    meter.countLost(1);
    trace(round, TraceEvent.Kind.LOSE, port, message);
  }

  /** Whether the node's events are recorded. */
  public boolean isTraced() {
    return view.recorder() != null;
  }

  /** Gives up the events that have been recorded since the last call. */
  public List<TraceEvent> takeTrace() {
    TraceRecorder recorder = view.recorder();
    return recorder == null ? List.of() : recorder.take();
  }

  /** Counts lost messages without a look at them, for a node that is not traced. */
  public void loseUntraced(long count) {
    meter.countLost(count);
  }

  private <T> void trace(long round, TraceEvent.Kind kind, int port, T subject) {
    TraceRecorder recorder = view.recorder();
    if (recorder != null) {
      recorder.add(round, kind, port, String.valueOf(subject), 0);
    }
  }

  /** The round that the node wakes in next, or {@link Calendar#NEVER}. */
  public long nextRound() {
    return nextRound;
  }

  /** The round that the node was last awake in. */
  public long lastRound() {
    return view.round();
  }

  /** What the node sends in its next round. */
  public @Nullable Packet sends() {
    return sends;
  }

  /** The rule that the node broke, if it did. */
  public @Nullable Violation violation() {
    return violation;
  }

  /** The node's output and counters so far. */
  public Tally tally() {
    boolean gaveUp = !view.remarks().gaveUpBecause().isEmpty();
    return Tally.of(output, view.remarks(), meter.counters(view.round(), receiver, gaveUp));
  }

  private void plan(Step<?> next) {
    Step<?> settled = Program.settle(next);
    stop();
    if (settled instanceof Step.Done<?> done) {
      output = finish(done.value());
      trace(view.round(), TraceEvent.Kind.FINISH, -1, output.value());
      crashIfDoomed();
      return;
    }
    Step.Awake<?, ?> awake = Program.awake(settled);
    long round = awake.round();
    if (round <= view.round() || round == NEVER) {
      String fault =
          round < 0 || round == NEVER ? "which has overflowed" : "which is not in the future";
      throw new ViolationException(
          view.round(), "it asked to wake in round " + round + ", " + fault);
    }
    if (receiver != null && receiver.diesBefore(round, meter.awakeRounds())) {
      trace(receiver.crashedIn, TraceEvent.Kind.CRASH, -1, "");
    } else if (round <= job.roundLimit() && meter.awakeRounds() < job.awakeLimit()) {
      PortRules.check(awake.sends(), view.degree(), round, job.environment().channel());
      for (Send send = awake.sends(); send != null; send = send.earlier()) {
        admit(send, round);
      }
      onInbox = awake.next();
      sequel = Program.sequel(settled);
      hears = awake.hears();
      nextRound = round;
    }
  }

  /** A node that dies just after it has ended loses its output. */
  private void crashIfDoomed() {
    if (receiver != null && receiver.diesAfter(view.round())) {
      output = null;
      trace(receiver.crashedIn, TraceEvent.Kind.CRASH, -1, "");
    }
  }

  private <T> Output<?> finish(T value) {
    return Output.of(
        MessageRules.safeToShare(
            job,
            value,
            MessageRules.measure(value, "output", view.round()),
            "output",
            view.round()));
  }

  private void admit(Send send, long round) {
    Ports ports = send.ports();
    int copies = ports == null ? view.degree() : ports.size();
    if (copies == 0) {
      return;
    }
    Message message = send.message();
    Codecs.Size size = MessageRules.measure(message, "message", round);
    long bits = size.bits();
    if (bits > job.network().bitLimit()) {
      throw new ViolationException(
          round,
          ("its message %s has %s bits, over the limit of %s."
                  + " Raise model.bits-factor, or lift the limit with --set model.bandwidth=local")
              .formatted(MessageRules.nameOf(message), bits, job.network().bitLimit()));
    }
    meter.countSend(copies, (int) bits);
    sends =
        new Packet(
            ports,
            MessageRules.safeToShare(job, message, size, "message", round),
            (int) bits,
            sends);
  }

  private void stop() {
    onInbox = null;
    sequel = null;
    sends = null;
    nextRound = NEVER;
  }

  private void fail(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError error) {
      throw error;
    } else if (thrown instanceof EngineException machine && job.algorithm() instanceof Remote) {
      throw machine;
    } else if (thrown instanceof CancellationException && Thread.currentThread().isInterrupted()) {
      job.watch().ifPresent(watch -> watch.stoppedBy(thrown));
      throw new EngineException("The run was interrupted.", thrown);
    }
    stop();
    if (thrown instanceof GiveUp) {
      view.giveUp(String.valueOf(thrown.getMessage()));
      crashIfDoomed();
    } else {
      violation = ViolationException.describe(thrown, job, vertex, view.round());
    }
  }
}
