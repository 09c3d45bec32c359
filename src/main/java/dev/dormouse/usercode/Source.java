package dev.dormouse.usercode;

import dev.dormouse.ending.Kind;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.support.Hashes;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A source file, decoded. Internal.
 *
 * @param name what its author calls it
 */
public record Source(String name, String text) {
  private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern PACKAGE = Pattern.compile("\\s*package\\s+([^\\s;]+)");

  /** A file, in whatever encoding it was saved. */
  static Source read(Path file) {
    Hashes.ofFile(file.toString()); // A file that is missing is not its author's fault.
    try {
      return new Source(file.toString(), TextFile.read(file));
    } catch (InputException noText) {
      throw new InputException(Kind.UNUSABLE, String.valueOf(noText.getMessage()), noText);
    }
  }

  /** The package that it declares, or an empty text. */
  String packageName() {
    Matcher declaration = PACKAGE.matcher(COMMENT.matcher(text).replaceAll(" "));
    return declaration.lookingAt() ? declaration.group(1) : "";
  }
}
