package dev.dormouse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in a JVM of its own. */
final class Child {
  private Child() {}

  static String run(List<String> flags, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Path.of("dormouse").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("DORMOUSE_OPTS", String.join(" ", flags));
    return output(builder);
  }

  /** The seconds that a run reports. */
  static double seconds(List<String> flags, String... arguments)
      throws IOException, InterruptedException {
    String json =
        run(
            flags,
            Stream.concat(Stream.of("run", "--json"), Stream.of(arguments)).toArray(String[]::new));
    return new ObjectMapper().readTree(json).get("seconds").asDouble();
  }

  static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    return output(builder.redirectError(ProcessBuilder.Redirect.INHERIT).start());
  }

  static String output(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("A command failed: " + output);
    }
    return output;
  }
}
