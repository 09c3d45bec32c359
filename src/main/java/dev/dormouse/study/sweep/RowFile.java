package dev.dormouse.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.support.OutputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A file to which the lines of runs are appended, in any order. Only their places are held in
 * memory.
 */
final class RowFile implements AutoCloseable {
  private static final long NANOS_BETWEEN_SYNCS = 1_000_000_000;

  private final FileChannel file;
  private final long[] starts;
  private final int[] lengths;
  private long end;
  private long lastSync = System.nanoTime();

  private RowFile(FileChannel file, int runs) {
    this.file = file;
    starts = new long[runs + 1];
    lengths = new int[runs + 1];
  }

  /**
   * An empty one, for runs with the numbers from 1 to some count. It is deleted when it is closed.
   */
  static RowFile temporary(int runs) throws IOException {
    return new RowFile(
        FileChannel.open(
            Files.createTempFile("dormouse-", ".csv"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE),
        runs);
  }

  boolean has(int run) {
    return lengths[run] > 0;
  }

  /**
   * The line is with the operating system on return, so a kill cannot lose it. It reaches the disk
   * with the first line that comes a second later.
   */
  void append(int run, byte[] line) throws IOException {
    for (ByteBuffer bytes = ByteBuffer.wrap(line); bytes.hasRemaining(); ) {
      file.write(bytes, end + bytes.position());
    }
    note(run, line.length);
    if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
      file.force(false);
      lastSync = System.nanoTime();
    }
  }

  private void note(int run, int length) {
    starts[run] = end;
    lengths[run] = length;
    end += length;
  }

  private String line(int run) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(lengths[run]);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, starts[run] + bytes.position()) < 0) {
        throw new IOException("another program has cut the table short");
      }
    }
    return new String(bytes.array(), UTF_8);
  }

  /** Closes this file, and goes on in a temporary one in which each line is changed. */
  RowFile changing(UnaryOperator<String> change) throws IOException {
    RowFile changed = temporary(lengths.length - 1);
    for (int run = 1; run < lengths.length; run++) {
      if (has(run)) {
        changed.append(run, change.apply(line(run)).getBytes(UTF_8));
      }
    }
    close();
    return changed;
  }

  /** Whether a table has a header, then these lines in order, and nothing else. */
  boolean equalsSorted(Path table, String header) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(table))) {
      for (int run = 0; run < lengths.length; run++) {
        byte[] expected = (run == 0 ? header : line(run)).getBytes(UTF_8);
        if (!Arrays.equals(expected, in.readNBytes(expected.length))) {
          return false;
        }
      }
      return in.read() < 0;
    }
  }

  /**
   * Replaces a table with a header and these lines in order, closes this file, and goes on in that
   * one.
   */
  RowFile sortInto(Path table, String header) throws IOException {
    OutputFile.write(
        table,
        out -> {
          out.write(header);
          for (int run = 1; run < lengths.length; run++) {
            out.write(line(run));
          }
          close(); // This may be the table itself, and Windows cannot replace a file that is open.
        });
    RowFile sorted =
        new RowFile(
            FileChannel.open(table, StandardOpenOption.READ, StandardOpenOption.WRITE),
            lengths.length - 1);
    sorted.file.force(false);
    sorted.end = header.getBytes(UTF_8).length;
    IntStream.range(1, lengths.length).forEach(run -> sorted.note(run, lengths[run]));
    return sorted;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
