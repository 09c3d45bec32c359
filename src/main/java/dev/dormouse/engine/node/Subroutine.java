package dev.dormouse.engine.node;

import dev.dormouse.engine.Job;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Exchange.Send;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The node as a subroutine sees it: its caller, with the rounds counted from later and with only
 * some ports. Each of its steps is turned into one of the caller's.
 */
final class Subroutine implements Node {
  /** The one note whose value is a round; see {@code VirtualTree.show}. */
  private static final String TREE_START = TraceEvent.HINT + "tree first";

  private final Job job;
  private final Node caller;
  private final long after;
  private final Ports ports;
  private final long lastRound;
  private final long deadline;

  private Subroutine(Job job, Node caller, long after, Ports ports, long lastRound, long deadline) {
    this.job = job;
    this.caller = caller;
    this.after = after;
    this.ports = ports;
    this.lastRound = lastRound;
    this.deadline = deadline;
  }

  static <T> Step<Optional<T>> run(
      Job job, Node caller, Algorithm<T> algorithm, long after, Ports ports, long deadline) {
    Subroutine node =
        new Subroutine(
            job, caller, after, ports, algorithm.lastRound().orElse(Long.MAX_VALUE), deadline);
    node.checkCall(algorithm);
    String callers = node.root().procedure();
    return node.translate(algorithm.start(node))
        .map(
            output -> {
              caller.enter(callers);
              return output;
            });
  }

  private void checkCall(Algorithm<?> algorithm) {
    Channel channel = job.environment().channel();
    if (after < caller.round()) {
      throw broken(
          "was to start after round "
              + after
              + ", but round "
              + caller.round()
              + " is over already");
    } else if (deadline < 0) {
      throw broken("was given the deadline " + deadline + ", which is no number of rounds");
    } else if (algorithm.needsIds() && !job.algorithm().needsIds()) {
      throw broken("needs IDs, so the caller's needsIds() must be true");
    } else if (algorithm.needsDegreeBound() && !job.algorithm().needsDegreeBound()) {
      throw broken(
          "needs the bound on the degree, so the caller's needsDegreeBound() must be true");
    } else if (channel != Channel.PORTS && !hasAllPorts()) {
      throw broken("was given only some ports, but a radio cannot tell its neighbours apart");
    } else if (!algorithm.channels().contains(channel)) {
      throw broken("is not written for the channel " + channel);
    }
    Ports allowed = caller.ports();
    if (!ports.equals(allowed) && !ports.without(allowed).isEmpty()) {
      throw broken(
          "was given the ports " + ports.without(allowed) + ", which the caller does not have");
    }
  }

  private ViolationException broken(String rule) {
    return new ViolationException(root().round(), "its subroutine " + rule);
  }

  /** The node as the run's own algorithm sees it. A broken rule is reported by its round. */
  private LocalView root() {
    return caller instanceof Subroutine outer ? outer.root() : (LocalView) caller;
  }

  private boolean hasAllPorts() {
    return ports.size() == caller.degree();
  }

  @SuppressWarnings("unchecked") // A step goes on with steps of its own type.
  private <T> Step<Optional<T>> translate(Step<T> own) {
    Step<T> settled = Program.settle(own);
    if (settled instanceof Step.Done<T> done) {
      return Step.done(Optional.of(done.value()));
    }
    Step.Awake<?, ?> awake = Program.awake(settled);
    long round = awake.round();
    if (round <= round()) {
      throw broken("asked to wake in its round " + round + ", which is not in the future");
    } else if (round > lastRound) {
      throw broken(
          "asked to wake in its round " + round + ", after its lastRound() of " + lastRound);
    } else if (round > deadline) {
      return Step.done(Optional.empty());
    }
    Function<?, ?> onInbox = awake.next();
    Function<?, ?> sequel = Program.sequel(settled);
    Class<?> hears = awake.hears();
    // The engine would check the types on all ports, so on only some they are checked here.
    return new Step.Awake<Message, Optional<T>>(
        after + round,
        hasAllPorts() ? awake.sends() : restrict(awake.sends()),
        hasAllPorts() ? hears : null,
        inbox ->
            translate(
                (Step<T>)
                    Program.resume(
                        onInbox, sequel, hasAllPorts() ? inbox : restrict(inbox, hears))));
  }

  /** A port that the node does not have at all is kept, so that the engine reports it. */
  private @Nullable Send restrict(@Nullable Send sends) {
    Send kept = null;
    for (Send send = sends; send != null; send = send.earlier()) {
      Ports asked = send.ports();
      Ports to =
          asked == null
              ? ports
              : asked.filter(port -> ports.contains(port) || port < 0 || port >= degree());
      kept = new Send(to, send.message(), kept);
    }
    return kept;
  }

  private Inbox<?> restrict(Inbox<Message> inbox, @Nullable Class<?> expected) {
    int[] own = inbox.ports().stream().filter(ports::contains).toArray();
    Message[] messages =
        IntStream.of(own).mapToObj(port -> inbox.from(port).orElseThrow()).toArray(Message[]::new);
    MessageRules.checkTypes(expected, root().round(), own, messages);
    return Inbox.wrap(own, messages);
  }

  @Override
  public long round() {
    return Math.max(0, caller.round() - after);
  }

  @Override
  public Ports ports() {
    return ports;
  }

  @Override
  public <T> Step<Optional<T>> run(
      Algorithm<T> subroutine, long itsAfter, Ports itsPorts, long itsDeadline) {
    return run(job, this, subroutine, itsAfter, itsPorts, itsDeadline);
  }

  @Override
  public void note(String name, long value) {
    caller.note(name, name.equals(TREE_START) ? after + value : value);
  }

  @Override
  public void note(String name, String text) {
    caller.note(name, text);
  }

  @Override
  public int degree() {
    return caller.degree();
  }

  @Override
  public Network network() {
    return caller.network();
  }

  @Override
  public RandomGenerator random() {
    return caller.random();
  }

  @Override
  public long id() {
    return caller.id();
  }

  @Override
  public int degreeBound() {
    return caller.degreeBound();
  }

  @Override
  public double weight(int port) {
    return caller.weight(port);
  }

  @Override
  public double input(String name) {
    return caller.input(name);
  }

  @Override
  public <T> Algorithm<T> bundled(String name, Class<T> output) {
    return caller.bundled(name, output);
  }

  @Override
  public void mark(String name) {
    caller.mark(name);
  }

  @Override
  public void enter(String procedure) {
    caller.enter(procedure);
  }

  @Override
  public double input(String name, double fallback) {
    return caller.input(name, fallback);
  }
}
