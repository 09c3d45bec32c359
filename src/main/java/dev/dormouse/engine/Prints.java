package dev.dormouse.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes over {@code System.out} and {@code System.err} for a command. What a node prints gets a
 * label, and goes to the command's standard error up to a limit. Internal.
 */
public final class Prints implements AutoCloseable {
  /** The most lines that one command passes on. */
  public static final int MOST_LINES = 200;

  private static final int LONGEST_LINE = 1000;

  /** What a thread is printing. */
  private static final class Speaker {
    final ByteArrayOutputStream line = new ByteArrayOutputStream();

    /** Null outside a node. */
    @Nullable Supplier<Optional<String>> label;

    @Nullable Consumer<String> trace;

    @Nullable Prints listener;

    void endLine() {
      if (listener != null) {
        String text =
            line.toString(UTF_8).stripTrailing() + (line.size() == LONGEST_LINE ? "..." : "");
        if (trace != null) {
          trace.accept(text);
        }
        Prints to = listener;
        (label == null ? Optional.of("") : label.get()).ifPresent(prefix -> to.pass(prefix + text));
        listener = null;
        line.reset();
      }
    }
  }

  private static final ThreadLocal<Speaker> SPEAKER = ThreadLocal.withInitial(Speaker::new);

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Consumer<String> lines;
  private final AtomicLong passed = new AtomicLong();

  /** Hands the lines to a listener, until it is closed. */
  public Prints(Consumer<String> lines) {
    this.lines = lines;
    System.setOut(new PrintStream(new Tap(false), true, UTF_8));
    System.setErr(new PrintStream(new Tap(true), true, UTF_8));
  }

  /**
   * A node begins to compute on this thread.
   *
   * @param label starts each of its lines; empty if they are to be dropped
   * @param trace gets each line too, with no label and no limit
   */
  static void beginNode(Supplier<Optional<String>> label, @Nullable Consumer<String> trace) {
    Speaker speaker = SPEAKER.get();
    speaker.endLine();
    speaker.label = label;
    speaker.trace = trace;
  }

  /** It has ended, and so has its last line. */
  static void endNode() {
    Speaker speaker = SPEAKER.get();
    speaker.endLine();
    speaker.label = null;
    speaker.trace = null;
  }

  private void pass(String line) {
    long count = passed.incrementAndGet();
    if (count <= MOST_LINES) {
      lines.accept(line);
    } else if (count == MOST_LINES + 1) {
      lines.accept(
          "The code has printed "
              + MOST_LINES
              + " lines, and the rest is left out. To see what one run prints,"
              + " repeat it with dormouse run. There, node.note and --trace can follow a long run.");
    }
  }

  private final class Tap extends OutputStream {
    private final boolean isErr;

    Tap(boolean isErr) {
      this.isErr = isErr;
    }

    @Override
    public void write(int next) {
      write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      Speaker speaker = SPEAKER.get();
      if (isErr && speaker.label == null) {
        err.write(bytes, from, length); // This may be Dormouse's own log.
        return;
      }
      for (int i = from;
          i < from + length && (speaker.trace != null || passed.get() <= MOST_LINES);
          i++) {
        speaker.listener = Prints.this;
        if (bytes[i] == '\n') {
          speaker.endLine();
        } else if (speaker.line.size() < LONGEST_LINE) {
          speaker.line.write(bytes[i]);
        }
      }
    }
  }

  @Override
  public void close() {
    System.setOut(out);
    System.setErr(err);
  }
}
