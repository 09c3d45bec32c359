package dev.dormouse.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * One setting. {@link Keys} has them all. Internal.
 *
 * @param name its name below {@code dormouse}
 * @param rule the values that it may have
 * @param affectsResult false if it says only where or how fast a run happens
 * @param fileRole what the files that it names are to the user, such as "the radio profile"
 * @param filesOf the files and folders that a value names
 * @param <T> the type of its value
 */
public record Key<T>(
    String name,
    SettingRule<T> rule,
    boolean affectsResult,
    String fileRole,
    Function<T, List<Path>> filesOf) {
  /** Many runs read the same texts, so each key keeps the value of its last one. */
  public Key {
    rule = rule.remembering();
  }

  /** Its value in some settings. They have been checked, so this cannot fail. */
  public T in(Settings settings) {
    return rule.reader().apply(settings.text(name)).orElseThrow();
  }

  /** Some settings with this one changed. */
  public Settings set(Settings settings, String text) {
    return settings.with(name, text);
  }

  /**
   * The files that it names in some settings. No output may replace them, and a sweep notices if
   * they change.
   */
  public List<Path> files(Settings settings) {
    return filesOf.apply(in(settings));
  }

  @Override
  public String toString() {
    return name;
  }
}
