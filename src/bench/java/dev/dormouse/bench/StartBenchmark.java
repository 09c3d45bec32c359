package dev.dormouse.bench;

import static java.util.stream.Collectors.joining;

import dev.dormouse.report.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.LoggerFactory;

/** A whole small command, against a program that only starts and stops an actor system. */
public final class StartBenchmark {
  private StartBenchmark() {}

  /** That program. */
  public static void main(String[] arguments) {
    LoggerFactory.getILoggerFactory();
    ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "idle");
    system.terminate();
    system.getWhenTerminated().toCompletableFuture().join();
  }

  static Text run() throws Exception {
    // Only what an actor system needs, so that it reads no configuration of ours.
    String classpath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    entry.matches(
                        ".*(test-classes|(pekko-actor(-typed)?_|pekko-slf4j|scala-library|config-|slf4j-)[^/]*\\.jar)"))
            .collect(joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Times idle =
        Times.measure(
                11,
                () ->
                    Child.output(
                        new ProcessBuilder(java, "-cp", classpath, StartBenchmark.class.getName())))
            .after(2);
    Times run =
        Times.measure(11, () -> Child.run(List.of(), "run", "gnp:n=100,degree=10")).after(2);
    return new Text()
        .row("an idle actor system", "run on 100 vertices", "ratio")
        .row("" + idle, "" + run, run.over(idle));
  }
}
