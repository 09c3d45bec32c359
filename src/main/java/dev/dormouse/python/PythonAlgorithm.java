package dev.dormouse.python;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.check.Checker;
import dev.dormouse.engine.Remote;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Channel;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of a {@code .py} file, for one run at a time. Each step of a node's coroutine is a
 * request to a child. Internal.
 */
public class PythonAlgorithm<T> implements Algorithm<T>, Remote {
  private final PythonFile file;
  private final JsonNode declared;
  private final AtomicInteger keys = new AtomicInteger();
  private @Nullable Child child;
  private volatile List<String> warnings = List.of();

  PythonAlgorithm(PythonFile file) {
    this.file = file;
    declared = file.algorithm();
  }

  /** That of a file. It is also a checker if the file has one. */
  public static Algorithm<?> of(PythonFile file) {
    return file.hasChecker() ? new Checked<>(file) : new PythonAlgorithm<>(file);
  }

  private static final class Checked<T> extends PythonAlgorithm<T> implements Checker<T> {
    private final Checker<T> checker;

    Checked(PythonFile file) {
      super(file);
      checker = new PythonChecker<>(file);
    }

    @Override
    public Optional<String> check(Graph graph, List<T> outputs) {
      return checker.check(graph, outputs);
    }

    @Override
    public Map<String, ? extends Number> facts(Graph graph, List<T> outputs) {
      return checker.facts(graph, outputs);
    }
  }

  @Override
  public Step<T> start(Node node) {
    return new Coroutine<T>(childFor(node), keys.getAndIncrement(), node).start(needsIds());
  }

  private synchronized Child childFor(Node first) {
    if (child == null) {
      Network network = first.network();
      String parameters =
          network.parameters().entrySet().stream()
              .sorted(Map.Entry.comparingByKey())
              .map(entry -> Child.quoted(entry.getKey()) + "," + entry.getValue())
              .collect(joining(","));
      String begin =
          "\"begin\","
              + List.of(
                  network.sizeBound(), network.idBound(), network.bitLimit(), network.randomRange())
              + ",{\"dict\":["
              + parameters
              + "]},"
              + (needsDegreeBound() ? "" + first.degreeBound() : "null");
      child = file.lease();
      child.tell(begin);
    }
    return child;
  }

  @Override
  public synchronized void endRun() {
    Child used = child;
    child = null;
    warnings = used == null ? List.of() : file.endRun(used);
  }

  /** What seemed wrong with the code in the last run. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String runtime() {
    return file.runtime();
  }

  @Override
  public Optional<String> problem() {
    return Optional.ofNullable(declared.get(0).asText(null));
  }

  @Override
  public boolean needsIds() {
    return declared.get(1).asBoolean();
  }

  @Override
  public boolean needsDegreeBound() {
    return declared.get(2).asBoolean();
  }

  @Override
  public Set<Channel> channels() {
    Set<Channel> channels = EnumSet.noneOf(Channel.class);
    declared
        .get(3)
        .forEach(
            name ->
                channels.add(
                    Channel.valueOf(name.asText().toUpperCase(Locale.ROOT).replace('-', '_'))));
    return channels;
  }
}
