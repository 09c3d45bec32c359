package dev.dormouse.report.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.experiment.Result;
import dev.dormouse.support.FileFaults;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Takes a run's events as they come, and gives them back in order. Only a batch is held in memory:
 * each is sorted and streamed to a temporary file, and reading merges them.
 */
public final class TraceSpool extends Progress.Relay implements AutoCloseable {
  /** Takes one event. */
  interface Visitor {
    void visit(TraceEvent event) throws IOException;
  }

  private static final int BATCH_BYTES = 4 << 20;
  private static final int BLOCK_EVENTS = 128;
  private static final TraceEvent.Kind[] KINDS = TraceEvent.Kind.values();

  private final List<TraceEvent> batch = new ArrayList<>();

  /** For each batch in the file, where each of its blocks starts, and where the last ends. */
  private final List<LongArrayList> spooled = new ArrayList<>();

  private long batchBytes;
  private @Nullable FileChannel file;

  /** A spool that passes all else on to a listener. */
  public TraceSpool(Progress listener) {
    super(listener);
  }

  @Override
  public synchronized void restarted() {
    batch.clear();
    spooled.clear();
  }

  @Override
  public synchronized void traced(List<TraceEvent> events) {
    for (TraceEvent event : events) {
      batch.add(event);
      batchBytes += 90 + event.text().length() + event.words().length();
    }
    if (batchBytes > BATCH_BYTES) {
      try {
        spool();
      } catch (IOException e) {
        throw new EngineException(
            "Cannot keep the trace in "
                + System.getProperty("java.io.tmpdir")
                + ": "
                + FileFaults.why(e)
                + ".",
            e);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // The file does not outlive this object.
  private void spool() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("dormouse-", ".trace"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    batch.sort(TraceEvent.ORDER);
    LongArrayList blocks = LongArrayList.of(file.position());
    for (int from = 0; from < batch.size(); from += BLOCK_EVENTS) {
      ByteArrayOutputStream block = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(block);
      for (TraceEvent event : batch.subList(from, Math.min(batch.size(), from + BLOCK_EVENTS))) {
        for (String text : List.of(event.text(), event.words())) {
          byte[] bytes = text.getBytes(UTF_8);
          out.writeInt(bytes.length);
          out.write(bytes);
        }
        out.writeLong(event.round());
        out.writeInt(event.vertex());
        out.writeByte(event.kind().ordinal());
        out.writeInt(event.port());
        out.writeLong(event.value());
      }
      block.writeTo(Channels.newOutputStream(file));
      blocks.add(file.position());
    }
    spooled.add(blocks);
    batch.clear();
    batchBytes = 0;
  }

  /** Reads one batch. */
  private static final class Cursor {
    private final FileChannel file;
    private final LongArrayList blocks;
    private int block;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Cursor(FileChannel file, LongArrayList blocks) {
      this.file = file;
      this.blocks = blocks;
    }

    @Nullable TraceEvent next() throws IOException {
      if (!bytes.hasRemaining()) {
        if (block + 1 == blocks.size()) {
          return null;
        }
        long start = blocks.getLong(block++);
        bytes =
            ByteBuffer.wrap(
                Channels.newInputStream(file.position(start))
                    .readNBytes((int) (blocks.getLong(block) - start)));
      }
      String text = nextText();
      String words = nextText();
      return new TraceEvent(
          bytes.getLong(),
          bytes.getInt(),
          KINDS[bytes.get()],
          bytes.getInt(),
          text,
          bytes.getLong(),
          words);
    }

    private String nextText() {
      byte[] text = new byte[bytes.getInt()];
      bytes.get(text);
      return new String(text, UTF_8);
    }
  }

  /** A batch's next event. */
  private record Head(TraceEvent event, int batch, Cursor rest) {}

  /**
   * Visits the events of a finished run in order, up to the last round that was played, and any
   * crash after it.
   */
  synchronized void forEach(Result result, Visitor visitor) throws IOException {
    spool();
    PriorityQueue<Head> heads =
        new PriorityQueue<>(
            Comparator.comparing(Head::event, TraceEvent.ORDER).thenComparingInt(Head::batch));
    for (int i = 0; i < spooled.size(); i++) {
      advance(new Cursor(requireNonNull(file), spooled.get(i)), i, heads);
    }
    for (Head head = heads.poll(); head != null; head = heads.poll()) {
      if (head.event().round() <= result.rounds() || head.event().kind() == TraceEvent.Kind.CRASH) {
        visitor.visit(head.event());
      }
      advance(head.rest(), head.batch(), heads);
    }
  }

  private static void advance(Cursor cursor, int batch, PriorityQueue<Head> heads)
      throws IOException {
    TraceEvent event = cursor.next();
    if (event != null) {
      heads.add(new Head(event, batch, cursor));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
