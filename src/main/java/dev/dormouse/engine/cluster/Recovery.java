package dev.dormouse.engine.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Notices that an attempt cannot end, and finds the workers with which the next one can.
 *
 * <p>It waits for each worker to answer a roll call or be lost, so that those that fail together
 * cost one attempt.
 */
final class Recovery {
  /** Deadlines that one fault has started run out within two beats of each other. */
  private static final Duration SETTLE = LinkWatch.BEAT.multipliedBy(2);

  private record Complaint(Peer by, Peer about) {}

  private final ClusterMember member;
  private final Roster roster;
  private final Letter.Assign attempt;
  private final List<Complaint> complaints = new ArrayList<>();
  private final Set<Peer> answered = new HashSet<>();

  Recovery(ClusterMember member, Roster roster, Letter.Assign attempt) {
    this.member = member;
    this.roster = roster;
    this.attempt = attempt;
  }

  /** Takes note of an event, for the roster too. */
  void update(Event event) {
    roster.update(event);
    if (event instanceof Event.Received received) {
      if (received.letter() instanceof Letter.Unheard unheard
          && unheard.attempt() == attempt.attempt()) {
        complaints.add(new Complaint(received.from(), unheard.peer()));
      } else if (received.letter().equals(new Letter.RollCall(attempt.attempt()))) {
        answered.add(received.from());
      }
    }
  }

  boolean isNeeded() {
    return !complaints.isEmpty() || !roster.able().containsAll(attempt.workers());
  }

  /**
   * Ends when the roster's able workers are alive, and none of them has lost its link to another.
   */
  void run() {
    Supplier<Duration> left = ClusterMember.countdown(SETTLE);
    while (!roster.able().isEmpty() && !left.get().isNegative()) {
      member.poll(left.get()).ifPresent(this::update);
    }
    List<Peer> called = roster.able();
    called.forEach(worker -> member.send(worker, new Letter.RollCall(attempt.attempt())));
    while (roster.able().stream()
        .anyMatch(worker -> called.contains(worker) && !answered.contains(worker))) {
      update(member.take());
    }
    dropBrokenLinks();
  }

  /** One end of each must go: first the worker that most others cannot hear. */
  private void dropBrokenLinks() {
    while (true) {
      complaints.removeIf(
          complaint -> !roster.able().containsAll(List.of(complaint.by(), complaint.about())));
      if (complaints.isEmpty()) {
        return;
      }
      Complaint worst =
          Collections.max(
              complaints,
              Comparator.comparingLong(
                  complaint ->
                      complaints.stream()
                          .filter(other -> other.about().equals(complaint.about()))
                          .count()));
      roster.refuse(worst.about(), "its link to worker " + worst.by() + " went silent.");
    }
  }
}
