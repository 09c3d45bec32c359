package dev.dormouse.engine.node;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.Remarks;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The node as its algorithm sees it. It shows nothing that the model hides. */
final class LocalView implements Node {
  private final int degree;
  private final NodeInputs data;
  private final int index;
  private final Job job;
  private final RandomGenerator random;
  private final @Nullable TraceRecorder recorder;
  private long round;
  private Remarks remarks = Remarks.NONE;

  LocalView(
      int degree,
      NodeInputs data,
      int index,
      Job job,
      RandomGenerator random,
      @Nullable TraceRecorder recorder) {
    this.recorder = recorder;
    this.degree = degree;
    this.data = data;
    this.index = index;
    this.job = job;
    this.random = random;
  }

  void wakeIn(long now) {
    round = now;
  }

  Remarks remarks() {
    return remarks;
  }

  void giveUp(String reason) {
    remarks = new Remarks(remarks.marks(), reason.isEmpty() ? "it gave no reason" : reason);
  }

  /** The name that was last entered, if the node is traced. */
  String procedure() {
    return recorder == null ? "" : recorder.procedure();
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
  public void note(String name, String text) {
    requireNonNull(name);
    requireNonNull(text);
    if (recorder != null) {
      recorder.noteText(round, name, text);
    }
  }

  @Override
  public void mark(String name) {
    if (!remarks.marks().contains(name)) {
      remarks = new Remarks(Stream.concat(remarks.marks().stream(), Stream.of(name)).toList(), "");
    }
  }

  @Override
  public <T> Step<Optional<T>> run(
      Algorithm<T> subroutine, long after, Ports ports, long deadline) {
    return Subroutine.run(job, this, subroutine, after, ports, deadline);
  }

  @Override
  public <T> Algorithm<T> bundled(String name, Class<T> output) {
    try {
      return job.bundled().find(name, output);
    } catch (InputException e) {
      throw new ViolationException(
          round,
          e.kind() == Kind.NOT_ALLOWED ? e.kind() : Kind.BROKE_A_RULE,
          "it asked for the subroutine " + name + ". " + StringUtils.stripEnd(e.getMessage(), "."));
    }
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public Network network() {
    return job.network();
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
    if (!job.algorithm().needsIds()) {
      throw new ViolationException(
          round, "it asked for its ID, but nodes are anonymous unless needsIds() is true");
    }
    return data.id(index);
  }

  @Override
  public int degreeBound() {
    if (!job.algorithm().needsDegreeBound()) {
      throw new ViolationException(
          round, "it asked for the bound on the degree, but needsDegreeBound() is false");
    }
    return job.degreeBound();
  }

  @Override
  public double weight(int port) {
    if (port < 0 || port >= degree) {
      throw new ViolationException(
          round, "it asked for the weight of port " + port + ", but its degree is " + degree);
    }
    return data.number(NodeInputs.WEIGHT, index, port);
  }

  @Override
  public double input(String name) {
    if (!data.names().contains(NodeInputs.INPUT + name)) {
      throw new ViolationException(
          round,
          "it asked for the input "
              + name
              + (name.equals("source")
                  ? ", which needs --source"
                  : ", which is no column of --inputs"));
    }
    return data.number(NodeInputs.INPUT + name, index, 0);
  }

  @Override
  public double input(String name, double fallback) {
    return data.names().contains(NodeInputs.INPUT + name) ? input(name) : fallback;
  }
}
