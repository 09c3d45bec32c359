package dev.dormouse.engine.node;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.TraceEvent;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The node as its algorithm sees it. It holds nothing that the model hides. */
final class LocalView implements Node {
  private final int degree;
  private final long id;
  private final Network network;
  private final RandomGenerator random;
  private final @Nullable TraceRecorder recorder;
  private long round;

  /** An anonymous node has the ID 0. */
  LocalView(
      int degree,
      long id,
      Network network,
      RandomGenerator random,
      @Nullable TraceRecorder recorder) {
    this.recorder = recorder;
    this.degree = degree;
    this.id = id;
    this.network = network;
    this.random = random;
  }

  void wakeIn(long now) {
    round = now;
  }

  @Nullable TraceRecorder recorder() {
    return recorder;
  }

  @Override
  public void enter(String procedure) {
    requireNonNull(procedure);
    if (recorder != null) {
      recorder.enter(procedure);
    }
  }

  @Override
  public void note(String name, long value) {
    requireNonNull(name);
    if (recorder != null) {
      recorder.add(round, TraceEvent.Kind.NOTE, -1, name, value);
    }
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public long round() {
    return round;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public long id() {
    if (id == 0) {
      throw new ViolationException(
          round, "it asked for its ID, but nodes are anonymous unless needsIds() is true");
    }
    return id;
  }
}
