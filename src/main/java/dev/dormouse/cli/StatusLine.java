package dev.dormouse.cli;

import dev.dormouse.engine.Progress;
import dev.dormouse.report.Text;
import java.io.PrintWriter;
import java.util.function.Supplier;

/** One line of progress on standard error, only if that is a terminal. */
final class StatusLine implements Progress, AutoCloseable {
  private static final long PAUSE_NANOS = 250_000_000;
  private static final String CLEAR = "\r\033[K";

  // Java cannot ask whether standard error is a terminal, so the launcher says.
  private final boolean terminal = Boolean.getBoolean("dormouse-terminal");
  private final PrintWriter err;
  private long lastShown = System.nanoTime();

  StatusLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void roundEnded(long round, int running) {
    if (terminal) {
      show(() -> "round " + Text.count(round) + ", " + Text.count(running) + " vertices running");
    }
  }

  void runsDone(int done, int total) {
    show(() -> done + " of " + total + " runs");
  }

  synchronized void show(Supplier<String> status) {
    if (terminal && System.nanoTime() - lastShown > PAUSE_NANOS) {
      showNow(status.get());
    }
  }

  /** For a status that seldom changes. */
  synchronized void showNow(String status) {
    if (terminal) {
      lastShown = System.nanoTime();
      err.print(CLEAR + status);
      err.flush();
    }
  }

  @Override
  public synchronized void notice(String sentence) {
    clear();
    err.println(sentence);
  }

  @Override
  public void close() {
    clear();
  }

  synchronized void clear() {
    if (terminal) {
      err.print(CLEAR);
      err.flush();
    }
  }
}
