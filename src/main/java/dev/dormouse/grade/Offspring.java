package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The processes that a submission's JVM starts, which must not outlive it. */
final class Offspring {
  private static final String VARIABLE = "DORMOUSE_SUBMISSION";

  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();
  private final String mark = UUID.randomUUID().toString();

  /** Marks the environment that they all inherit. */
  Offspring(Map<String, String> environment) {
    environment.put(VARIABLE, mark);
  }

  /** Notes those that it has now. Once it has ended, the system no longer knows whose they were. */
  void lookAt(Process parent) {
    parent.descendants().forEach(seen::add);
  }

  /**
   * Ends those that were seen. On Linux, the mark also finds those that came after the last look.
   */
  void end() {
    seen.forEach(ProcessHandle::destroyForcibly);
    ProcessHandle.allProcesses().filter(this::isMarked).forEach(ProcessHandle::destroyForcibly);
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/environ"), ISO_8859_1)
          .contains(VARIABLE + "=" + mark);
    } catch (IOException notOurs) {
      return false;
    }
  }
}
