package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bash launcher on machines that are set up in unusual ways. */
class LauncherIT {
  @TempDir Path folder;

  private void program(String name, String script) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve("bin")).resolve(name),
            "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /**
   * A checkout with no real source. Its Maven makes an empty jar, and its Java prints what it is
   * given.
   */
  private Path checkout() throws IOException {
    Path checkout = folder.resolve("checkout");
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createDirectories(checkout.resolve("conf/radios"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(Path.of("dormouse"), checkout.resolve("dormouse"));
    program("mvn", "mkdir -p target/launcher/lib && touch target/launcher/lib/dormouse.jar");
    program("java", "echo \"$@\"");
    return checkout;
  }

  private String launch(Map<String, String> variables) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "checkout/dormouse", "--version").directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().putAll(variables);
    try (Processes processes = new Processes()) {
      return processes.start(builder).exitsWith(0);
    }
  }

  @Test
  void itBuildsWithoutLocksAndIgnoresCdpath() throws Exception {
    Path checkout = checkout();
    program("flock", "exit 65");
    Path elsewhere = Files.createDirectories(folder.resolve("elsewhere/checkout")).getParent();
    assertThat(launch(Map.of("CDPATH", elsewhere + ":.")))
        .contains("no locks", "-cp " + checkout + "/target/launcher/lib/*");
  }

  @Test
  void underGitBashTheClassPathIsConverted() throws Exception {
    Path converted = Files.createSymbolicLink(folder.resolve("converted"), checkout());
    program("cygpath", "echo " + converted);
    assertThat(launch(Map.of())).contains("-cp " + converted + "/target/launcher/lib/*");
    Files.delete(converted);
  }

  @Test
  void bothLaunchersAgreeOnWhenToBuild() throws Exception {
    Path checkout = checkout();
    assertThat(UpToDate.isBuilt(checkout)).isFalse();
    assertThat(launch(Map.of())).contains("Building");
    assertThat(UpToDate.isBuilt(checkout)).isTrue();
    assertThat(launch(Map.of())).doesNotContain("Building");
    Files.setLastModifiedTime(checkout.resolve("target/launcher/built"), FileTime.fromMillis(0));
    assertThat(UpToDate.isBuilt(checkout)).isFalse();
    assertThat(launch(Map.of())).contains("Building");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersShareOfTheMemoryWins(String variable) throws Exception {
    try (Processes processes = new Processes()) {
      assertThat(
              processes
                  .dormouse(
                      "--version", Map.of(variable, "-XX:MaxRAMPercentage=12 -XX:+PrintFlagsFinal"))
                  .exitsWith(0))
          .containsPattern("MaxRAMPercentage += 12\\.0");
    }
  }
}
