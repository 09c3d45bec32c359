package dev.dormouse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a user's algorithm, whose {@code start} has its body on line 6. */
public final class UserCode {
  private UserCode() {}

  /** Further members of the class may be given; they stand on line 4. */
  public static Path write(Path folder, String output, String body, String... members)
      throws IOException {
    return Files.writeString(
        folder.resolve("Mine.java"),
        """
        import static dev.dormouse.model.Step.*;
        import dev.dormouse.model.*;
        public class Mine implements Algorithm<%1$s> {
          record Ping() implements Message {} %3$s
          public Step<%1$s> start(Node node) {
            %2$s
          }
        }
        """
            .formatted(output, body, String.join(" ", members)));
  }

  /**
   * The same in Python. The top level stands on line 2, and the body starts on line 5. A ~ starts a
   * new line of it.
   */
  public static Path writePython(Path folder, String top, String body) throws IOException {
    return Files.writeString(
        folder.resolve("mine.py"),
        "import dormouse, sys, os, time\n%s\n@dormouse.algorithm\nasync def mine(node):\n    %s\n"
            .formatted(top.replace("~", "\n"), body.replace("~", "\n    ")));
  }
}
