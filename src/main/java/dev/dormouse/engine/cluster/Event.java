package dev.dormouse.engine.cluster;

/** What a coordinator or a worker waits for. */
sealed interface Event {
  /** A member is up. */
  record Joined(Peer peer, boolean coordinator) implements Event {}

  /** A member has been downed or has left. */
  record Gone(Peer peer) implements Event {}

  /** Nothing has come from a watched peer within the deadline. */
  record Silent(Peer peer) implements Event {}

  /** A letter that is not for a slice or the clock. */
  record Received(Peer from, Letter letter) implements Event {}

  /** A worker that this JVM started has exited. */
  record Exited(long pid, String how) implements Event {}

  /** The engine failed in this JVM. */
  record Failed(Throwable cause) implements Event {}

  /** This JVM's actor system has stopped, or the cluster has downed it. */
  record Stopped() implements Event {}
}
