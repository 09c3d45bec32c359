package dev.dormouse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a command printed, and its exit code. */
public record Outcome(int exit, String out, String err) {
  public static Outcome of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Outcome(exit, out.toString(), err.toString());
  }

  public static Outcome ofLine(String line, Path... paths) {
    Iterator<Path> next = List.of(paths).iterator();
    return of(
        Stream.of(line.split(" ", -1))
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new));
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  /** Runs a command as Dormouse has printed it. */
  public static Outcome ofPrinted(String command) {
    return of(
        Pattern.compile("'([^']*)'|(\\S+)")
            .matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group(word.group(1) != null ? 1 : 2))
            .toArray(String[]::new));
  }
}
