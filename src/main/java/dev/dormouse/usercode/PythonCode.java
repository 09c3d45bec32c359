package dev.dormouse.usercode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.python.PythonAlgorithm;
import dev.dormouse.python.PythonChecker;
import dev.dormouse.python.PythonFile;
import dev.dormouse.support.Hashes;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;

/** A user's {@code .py} file, as an algorithm or as a checker. */
record PythonCode(String name, PythonFile file, Set<String> words, String fingerprint)
    implements UserAlgorithm, UserChecker {
  static final String ENDING = ".py";

  private static PythonCode load(Source source, Settings settings) {
    PythonFile file =
        new PythonFile(
            Path.of(source.name()),
            source.text(),
            Keys.PYTHON.in(settings),
            Keys.TURN_TIME.in(settings));
    return new PythonCode(
        source.name(),
        file,
        Set.copyOf(file.words()),
        file.files().stream().map(Path::toString).map(Hashes::ofFile).collect(joining()));
  }

  static Optional<UserAlgorithm> algorithmIn(Source source, Settings settings) {
    return Optional.of(source)
        .filter(PythonCode::declaresAlgorithm)
        .map(found -> load(found, settings))
        .filter(code -> code.file.hasAlgorithm())
        .map(code -> code);
  }

  static Optional<UserChecker> checkerIn(Source source, Settings settings) {
    return Optional.of(load(source, settings)).filter(PythonCode::isChecker).map(code -> code);
  }

  static boolean declaresAlgorithm(Source source) {
    return source.name().endsWith(ENDING) && PythonFile.declaresAlgorithm(source.text());
  }

  /** The algorithms among a submission's sources, which are first written into a folder. */
  static Submission.Algorithms among(List<Source> sources, Path folder, Settings settings) {
    Map<String, Source> written = new LinkedHashMap<>();
    for (Source source : sources) {
      Path file = folder.resolve(source.name().replace("../", "").replaceFirst("^(\\w:)?/+", ""));
      Uncheck.run(() -> FileUtils.write(file.toFile(), source.text(), UTF_8));
      written.put(source.name(), new Source(file.toString(), source.text()));
    }
    Map<String, UserAlgorithm> all = new LinkedHashMap<>();
    written.forEach(
        (name, source) -> algorithmIn(source, settings).ifPresent(code -> all.put(name, code)));
    Set<Path> helpers =
        all.values().stream()
            .flatMap(code -> code.files().stream().skip(1))
            .collect(Collectors.toSet());
    List<String> unused =
        all.keySet().stream()
            .filter(name -> !helpers.contains(requireNonNull(all.get(name)).files().get(0)))
            .toList();
    String main = unused.size() == 1 ? unused.get(0) : "";
    return new Submission.Algorithms(
        List.copyOf(all.keySet()), Optional.ofNullable(all.get(main)), main);
  }

  @Override
  public Algorithm<?> build(Network network) {
    return PythonAlgorithm.of(file);
  }

  @Override
  public Checker<?> build(Algorithm<?> judged, Network network) {
    return new PythonChecker<>(file);
  }

  @Override
  public UserAlgorithm loadedAgain() {
    return new PythonCode(name, file.loadedAgain(), words, fingerprint);
  }

  @Override
  public boolean isChecker() {
    return file.hasChecker();
  }

  @Override
  public List<Path> files() {
    return file.files();
  }

  @Override
  public Optional<String> runtime() {
    return Optional.of(file.runtime());
  }

  @Override
  public Supplier<List<String>> watchState(Algorithm<?> instance) {
    return ((PythonAlgorithm<?>) instance)::warnings;
  }
}
