package dev.dormouse.engine.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The coordinator's list of workers: who came, who can run the job, who was refused or lost. */
final class Roster {
  private final ClusterMember member;
  private final Consumer<String> notices;
  private final Map<Peer, Letter.Hello> present = new LinkedHashMap<>();
  private final Set<Peer> able = new LinkedHashSet<>();
  private final Set<Peer> leaving = new HashSet<>();
  private final Set<Peer> gone = new HashSet<>();
  private final List<String> troubles = new ArrayList<>();
  private @Nullable String spec;

  Roster(ClusterMember member, Consumer<String> notices) {
    this.member = member;
    this.notices = notices;
  }

  /** Asks every worker, now and to come, whether it can run a job. */
  void offer(Job job) {
    String wanted = job.spec().get();
    if (!wanted.equals(spec)) {
      spec = wanted;
      able.clear();
      live().forEach(worker -> member.send(worker, new Letter.Offer(wanted)));
    }
  }

  /** Takes note of an event, and throws if it is the end of this coordinator. */
  void update(Event event) {
    if (event instanceof Event.Received received
        && (!gone.contains(received.from()) || received.letter() instanceof Letter.Bye)) {
      read(received.from(), received.letter());
    } else if (event instanceof Event.Gone left) {
      lose(left.peer(), "has left");
    } else if (event instanceof Event.Silent silent) {
      lose(silent.peer(), "is out of reach");
      member.down(silent.peer());
    } else if (event instanceof Event.Exited exited) {
      Optional<Peer> worker =
          present.keySet().stream().filter(peer -> hello(peer).pid() == exited.pid()).findAny();
      Peer peer =
          worker.orElseThrow(
              () ->
                  new EngineException(
                      "A local worker " + exited.how() + " before it had joined.", null));
      lose(peer, exited.how());
      member.down(peer);
    } else if (event instanceof Event.Failed failed) {
      throw new EngineException("Engine fault: " + failed.cause(), failed.cause());
    } else if (event instanceof Event.Stopped) {
      throw new EngineException(
          "The coordinator's actor system stopped: it most likely ran out of memory.", null);
    }
  }

  private void read(Peer from, Letter letter) {
    if (letter instanceof Letter.Hello hello) {
      admit(from, hello);
    } else if (letter instanceof Letter.Answer answer && answer.spec().equals(spec)) {
      if (answer.refusal().isEmpty()) {
        able.add(from);
      } else {
        refuse(from, "it cannot run the algorithm. " + answer.refusal());
      }
    } else if (letter instanceof Letter.Bye) {
      leaving.remove(from);
      member.down(from);
    } else if (letter instanceof Letter.Fault fault) {
      throw new EngineException("Engine fault on worker " + from + ": " + fault.reason(), null);
    }
  }

  private void admit(Peer worker, Letter.Hello hello) {
    String build = Build.fingerprint(Roster.class);
    if (hello.wireVersion() != LetterCodec.VERSION || !hello.build().equals(build)) {
      refuse(
          worker,
          "it is of another build (%s, wire format %s) than the coordinator (%s, wire format %s)."
              .formatted(hello.build(), hello.wireVersion(), build, LetterCodec.VERSION));
      return;
    }
    present.put(worker, hello);
    member.watch(worker);
    if (spec != null) {
      member.send(worker, new Letter.Offer(spec));
    }
  }

  void refuse(Peer worker, String reason) {
    report("Worker " + worker + " was refused: " + reason);
    dismiss(worker, reason);
  }

  private void dismiss(Peer worker, String refusal) {
    gone.add(worker);
    able.remove(worker);
    leaving.add(worker);
    member.send(worker, new Letter.Dismiss(refusal));
  }

  private void lose(Peer worker, String how) {
    able.remove(worker);
    leaving.remove(worker);
    if (gone.add(worker) && present.containsKey(worker)) {
      report("Worker " + worker + " " + how + ".");
    }
  }

  private void report(String trouble) {
    troubles.add(trouble);
    notices.accept(trouble);
  }

  Letter.Hello hello(Peer worker) {
    return requireNonNull(present.get(worker));
  }

  /** The workers that can run the job, in the order in which they said so. */
  List<Peer> able() {
    return List.copyOf(able);
  }

  /** Sentences on every worker that was refused or lost, each behind a space. */
  String troubles() {
    return troubles.stream().map(trouble -> " " + trouble).collect(joining());
  }

  /** Tells every worker to exit, and gives them a moment to hear it. */
  void dismissAll() {
    live().forEach(worker -> dismiss(worker, ""));
    Supplier<Duration> left = ClusterMember.countdown(Duration.ofSeconds(5));
    while (!leaving.isEmpty()) {
      Event event = member.poll(left.get()).orElseGet(Event.Stopped::new);
      if (event instanceof Event.Stopped) {
        return;
      } else if (event instanceof Event.Received received
          && received.letter() instanceof Letter.Bye) {
        read(received.from(), received.letter());
      }
    }
  }

  /** The workers that have been neither lost nor sent away. */
  List<Peer> live() {
    return present.keySet().stream().filter(peer -> !gone.contains(peer)).toList();
  }
}
