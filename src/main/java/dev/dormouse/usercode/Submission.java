package dev.dormouse.usercode;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.model.Algorithm;
import dev.dormouse.support.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.IOSupplier;

/**
 * What one student has handed in: a folder, a source file or a zip. Its sources are read into
 * memory, so nothing is ever unpacked. Internal.
 */
public final class Submission {
  private static final int MOST_FILES = 1000;
  private static final int LARGEST_ZIP_MEBIBYTES = 200;
  private static final int MOST_MEBIBYTES = 8;
  private static final int OTHERS_NAMED = 5;

  /** What an archiver, an IDE or Maven's layout has beside the sources. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("(^|/)(__MACOSX/|\\.[^./]|src/test/|site-packages/|module-info\\.java$)");

  private static final Pattern TEST =
      Pattern.compile(
          "(?m)^\\s*import\\s+(static\\s+)?(org\\.junit|junit|org\\.testng|org\\.assertj|net\\.jqwik)\\.");

  /**
   * The algorithms of a submission.
   *
   * @param all the names of the classes that implement {@code Algorithm}
   * @param main the one of them that no other uses, if there is just one
   * @param file the source of that one, or an empty text
   */
  public record Algorithms(List<String> all, Optional<UserAlgorithm> main, String file) {}

  private final List<Source> sources = new ArrayList<>();
  private final SortedSet<String> others = new TreeSet<>();
  private int files;
  private int bytesLeft = MOST_MEBIBYTES << 20;

  /** Reads the sources, also those of a zip in a folder. Refuses what is too large or damaged. */
  public Submission(Path entry) {
    try {
      read(entry.toRealPath(), entry.getFileName().toString());
    } catch (IOException e) {
      throw new InputException("It cannot be read: " + FileFaults.why(e) + ".", e);
    } catch (UncheckedIOException e) {
      throw new InputException(
          "It cannot be read: " + FileFaults.why(requireNonNull(e.getCause())) + ".", e);
    }
    sources.sort(Comparator.comparing(Source::name));
  }

  private void read(Path entry, String entryName) throws IOException {
    try (Stream<Path> found = Files.walk(entry)) {
      for (Path file : found.filter(Files::isRegularFile).sorted().toList()) {
        String name =
            file.equals(entry)
                ? entryName
                : FilenameUtils.separatorsToUnix(entry.relativize(file).toString());
        if (isWanted(name, ".zip")) {
          readZip(file);
        } else {
          take(name, () -> Files.newInputStream(file));
        }
      }
    }
  }

  private static boolean isWanted(String name, String ending) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending) && !PASSED_OVER.matcher(name).find();
  }

  private void readZip(Path file) throws IOException {
    if (Files.size(file) > LARGEST_ZIP_MEBIBYTES << 20) {
      throw new InputException(
          file.getFileName() + " has more than " + LARGEST_ZIP_MEBIBYTES + " MiB.");
    }
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      for (ZipArchiveEntry member : Collections.list(zip.getEntries())) {
        take(FilenameUtils.separatorsToUnix(member.getName()), () -> zip.getInputStream(member));
      }
    } catch (IOException e) {
      throw new InputException(file.getFileName() + " is damaged, encrypted, or no zip file.", e);
    }
  }

  private void take(String name, IOSupplier<InputStream> content) throws IOException {
    if (!isWanted(name, ".java") && !isWanted(name, PythonCode.ENDING)) {
      passOver(name, "");
      return;
    } else if (++files > MOST_FILES) {
      throw new InputException("It has more than " + MOST_FILES + " source files.");
    }
    try (InputStream in = content.get()) {
      byte[] bytes = in.readNBytes(bytesLeft + 1);
      bytesLeft -= bytes.length;
      if (bytesLeft < 0) {
        throw new InputException("Its source files have more than " + MOST_MEBIBYTES + " MiB.");
      }
      String text = TextFile.decode(bytes, name);
      if (TEST.matcher(text).find()) {
        passOver(name, " (it imports a test framework)");
      } else {
        sources.add(new Source(name, text));
      }
    }
  }

  private void passOver(String name, String why) {
    if (others.size() < OTHERS_NAMED && !name.endsWith("/")) {
      others.add(name + why);
    }
  }

  /** If it has no source to compile, a sentence that says so and names what it has instead. */
  public Optional<String> lack() {
    if (!sources.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        others.isEmpty()
            ? "It is empty."
            : "It has no .java or .py file to grade. These were passed over: "
                + String.join(", ", others)
                + ".");
  }

  /** Its sources. */
  public List<Source> sources() {
    return sources;
  }

  /**
   * Compiles a submission's sources together, in the working folder if they need one. The
   * compiler's own messages become the error.
   */
  public static Algorithms compile(List<Source> sources, Settings settings) {
    List<Source> java =
        sources.stream().filter(source -> isWanted(source.name(), ".java")).toList();
    boolean inPython =
        java.isEmpty()
            || (sources.stream().anyMatch(PythonCode::declaresAlgorithm)
                && java.stream().noneMatch(source -> source.text().contains("Algorithm")));
    return inPython
        ? PythonCode.among(sources, Path.of("submission"), settings)
        : compile(java, Keys.CLASSPATH.files(settings));
  }

  private static Algorithms compile(List<Source> sources, List<Path> classpath) {
    try {
      SourceCompiler.Compiled made = SourceCompiler.compile(sources, classpath);
      List<UserClass> all =
          UserClass.candidates(made, classpath, Algorithm.class, "a submission", source -> true);
      List<UserClass> unused = UserClass.unusedAmong(all);
      Optional<UserAlgorithm> main =
          unused.size() == 1 ? Optional.of(new JavaAlgorithm(unused.get(0))) : Optional.empty();
      return new Algorithms(
          all.stream().map(one -> one.type().getName()).toList(),
          main,
          main.map(code -> made.sources().get(code.name())).orElse(""));
    } catch (IOException | ClassNotFoundException | LinkageError | SecurityException e) {
      throw new InputException(Kind.UNUSABLE, "Its classes cannot be loaded: " + e + ".", e);
    }
  }
}
