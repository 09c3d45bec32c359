package dev.dormouse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The code blocks of the docs, so that tests can run what the docs show. */
public final class Manual {
  private Manual() {}

  /** The first fenced block of a page that holds a text. */
  public static String block(String page, String text) throws IOException {
    return Pattern.compile("```\\w+\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow();
  }

  /** The flag for the settings file of an example that solves an assignment, or an empty text. */
  public static String assignmentOf(Path example) {
    Path folder = example.toAbsolutePath().getParent();
    Path settings = folder.resolve(folder.getFileName() + ".conf");
    return Files.exists(settings) ? " --config " + settings : "";
  }
}
