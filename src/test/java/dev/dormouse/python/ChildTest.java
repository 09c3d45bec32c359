package dev.dormouse.python;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.engine.Remote;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ChildTest {
  private static final String CRASH = "echo '  File \"mine.py\", line 6 in mine' >&2; exit 139";

  @Test
  void aCrashKeepsItsLineWhenABusyMachineReadsTheStackLate() throws IOException {
    Process process = new LateErrors(new ProcessBuilder("sh", "-c", CRASH).start());
    Child child = new Child(new Interpreter.Started(process, "Python 3.11"), "mine.py"::equals);
    Child.Call call = child.request("\"end\"", question -> "null");

    assertThatThrownBy(() -> child.await(call, record -> {}))
        .isInstanceOf(Remote.Fault.class)
        .hasMessage("crashed Python at mine.py:6, with the exit code 139");
  }

  /** A process whose standard error nobody gets to read until its exit code has been taken. */
  private static final class LateErrors extends Process {
    private final Process real;
    private final CompletableFuture<InputStream> errors = new CompletableFuture<>();

    LateErrors(Process real) {
      this.real = real;
    }

    @Override
    public InputStream getErrorStream() {
      return errors.join();
    }

    @Override
    public int exitValue() {
      int code = real.exitValue();
      errors.complete(real.getErrorStream());
      return code;
    }

    @Override
    public boolean isAlive() {
      return real.isAlive();
    }

    @Override
    public InputStream getInputStream() {
      return real.getInputStream();
    }

    @Override
    public OutputStream getOutputStream() {
      return real.getOutputStream();
    }

    @Override
    public int waitFor() throws InterruptedException {
      return real.waitFor();
    }

    @Override
    public void destroy() {
      real.destroy();
    }

    @Override
    public ProcessHandle toHandle() {
      return real.toHandle();
    }
  }
}
