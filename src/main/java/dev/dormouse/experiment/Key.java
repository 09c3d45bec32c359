package dev.dormouse.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One setting: its name, its rule, and what else commands must know about it. {@link Keys} has them
 * all. Internal.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
  private final String name;
  private final SettingRule<T> rule;
  private final boolean affectsResult;
  private final String fileRole;
  private final Function<T, List<Path>> files;

  Key(
      String name,
      SettingRule<T> rule,
      boolean affectsResult,
      String fileRole,
      Function<T, List<Path>> files) {
    this.name = name;
    this.rule = rule;
    this.affectsResult = affectsResult;
    this.fileRole = fileRole;
    this.files = files;
  }

  /** Its name below {@code dormouse}. */
  public String name() {
    return name;
  }

  SettingRule<T> rule() {
    return rule;
  }

  /** Its value in some settings. They have been checked, so this cannot fail. */
  public T in(Settings settings) {
    return rule.reader().apply(settings.text(name)).orElseThrow();
  }

  /**
   * Some settings with this one changed, unless the text is null, as that of a flag that was not
   * given.
   */
  public Settings set(Settings settings, @Nullable String text) {
    return text == null ? settings : settings.with(name, text);
  }

  /** False if it says only where or how fast a run happens. */
  public boolean affectsResult() {
    return affectsResult;
  }

  /**
   * The files and folders that it names in some settings. No output may replace them, and a sweep
   * notices if they change.
   */
  public List<Path> files(Settings settings) {
    return files.apply(in(settings));
  }

  /** What those files are to the user, such as "the radio profile". */
  public String fileRole() {
    return fileRole;
  }

  @Override
  public String toString() {
    return name;
  }
}
