package dev.dormouse.usercode;

import dev.dormouse.graph.read.text.TextFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Java source file, decoded. Internal.
 *
 * @param name what its author calls it
 */
public record Source(String name, String text) {
  private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern PACKAGE = Pattern.compile("\\s*package\\s+([^\\s;]+)");

  /** A file, in whatever encoding it was saved. */
  static Source read(Path file) {
    return new Source(file.toString(), TextFile.read(file));
  }

  /** The package that it declares, or an empty text. */
  String packageName() {
    Matcher declaration = PACKAGE.matcher(COMMENT.matcher(text).replaceAll(" "));
    return declaration.lookingAt() ? declaration.group(1) : "";
  }
}
