package dev.dormouse.engine.cluster;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Progress;
import dev.dormouse.graph.Graph;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator: it holds the graph, shares it out among its workers and gathers their results.
 *
 * <p>A run is deterministic, so one that loses a worker is simply started again on the others.
 */
public final class ClusterEngine implements Engine {
  private final ClusterMember member;
  private final Roster roster;
  private final Transport transport;
  private final int wanted;
  private final int attempts;
  private final Consumer<String> notices;
  private @Nullable LocalWorkers local;
  private int lastAttempt;
  private Map<String, Long> statistics = Map.of();

  /** Listens for a number of workers. */
  public ClusterEngine(
      Endpoint listen, Transport transport, int wanted, int attempts, Consumer<String> notices) {
    this.transport = transport;
    this.wanted = wanted;
    this.attempts = attempts;
    this.notices = notices;
    transport.noteOn(listen).ifPresent(notices);
    member = new ClusterMember(transport, listen, Optional.empty(), 1);
    roster = new Roster(member, notices);
  }

  /** Where workers join. */
  public Endpoint address() {
    return Endpoint.parse(member.self().toString());
  }

  /** Starts the workers as child processes, each with the arguments of a main class. */
  public void startLocalWorkers(List<String> mainAndArguments, int threadsEach) {
    local = new LocalWorkers();
    local.start(wanted, mainAndArguments, threadsEach, member::post);
  }

  @Override
  public void prepare(Job job) {
    roster.offer(job);
    Supplier<Duration> left = ClusterMember.countdown(transport.joinTimeout());
    // After the first run, a worker that was lost is not waited for again.
    while (lastAttempt == 0
        ? roster.able().size() < wanted
        : roster.able().size() < roster.live().size()) {
      Optional<Event> event = member.poll(left.get());
      if (event.isEmpty()) {
        throw new EngineException(
            "Only %s of %s workers joined %s within %s s.%s"
                .formatted(
                    roster.able().size(),
                    wanted,
                    address(),
                    transport.joinTimeout().toSeconds(),
                    roster.troubles()),
            null);
      }
      roster.update(event.get());
      if (lastAttempt == 0 && local != null && !roster.troubles().isEmpty()) {
        throw new EngineException("The local workers did not all start." + roster.troubles(), null);
      }
    }
  }

  @Override
  public Execution run(Graph graph, NodeInputs data, Job job, Progress progress) {
    prepare(job);
    for (int tries = 1; ; tries++) {
      List<Peer> workers = roster.able().stream().limit(wanted).toList();
      if (workers.isEmpty() || tries > attempts) {
        String why =
            workers.isEmpty()
                ? "No worker is left."
                : "Gave up after " + attempts + " attempts (cluster.attempts).";
        throw new EngineException(why + roster.troubles(), null);
      } else if (tries > 1) {
        progress.restarted();
        notices.accept(
            "Running again on "
                + workers.size()
                + " of the workers: attempt "
                + tries
                + " of "
                + attempts
                + ".");
      }
      Attempt attempt = new Attempt(member, roster, ++lastAttempt, workers, graph);
      Optional<Execution> execution = attempt.run(data, job, progress);
      if (execution.isPresent()) {
        statistics = attempt.statistics(tries);
        return execution.get();
      }
    }
  }

  @Override
  public Optional<Delivery> delivery(Graph graph) {
    return Optional.of(Delivery.BUNDLED);
  }

  @Override
  public Map<String, Long> statistics() {
    return statistics;
  }

  @Override
  public void close() {
    try (member) {
      if (local == null) {
        roster.dismissAll();
      } else {
        local.close();
      }
    }
  }
}
