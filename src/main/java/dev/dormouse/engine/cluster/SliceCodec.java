package dev.dormouse.engine.cluster;

import static dev.dormouse.engine.cluster.LetterCodec.counts;

import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Remarks;
import dev.dormouse.engine.Tallies;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.actor.Bundle;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.engine.code.BitReader;
import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.engine.code.Codecs;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.model.Network;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bytes of what slices and the clock exchange. */
final class SliceCodec {
  private static final Counter[] COUNTERS = Counter.values();

  private SliceCodec() {}

  static void write(Slice.Deliver deliver, BitWriter out) {
    Bundle bundle = deliver.bundle();
    out.number(deliver.postedIn());
    out.count(bundle.size());
    ValueCodec values = new ValueCodec();
    for (int i = 0; i < bundle.size(); i++) {
      // One send to many ports is written once. A user's equals() has no say in that.
      boolean repeat =
          i > 0
              && bundle.round(i) == bundle.round(i - 1)
              && bundle.packet(i).message() == bundle.packet(i - 1).message();
      counts(out, repeat ? 0 : 1, bundle.port(i)).number(bundle.receiver(i));
      if (!repeat) {
        out.number(bundle.round(i) - deliver.postedIn());
        values.write(bundle.packet(i).message(), out);
      }
    }
  }

  static Slice.Deliver readMail(BitReader in, ClassLoader loader) {
    long postedIn = in.number();
    Bundle bundle = new Bundle(4);
    ValueCodec values = new ValueCodec();
    for (int i = 0, size = in.count(); i < size; i++) {
      boolean repeat = in.count() == 0;
      int port = in.count();
      int receiver = (int) in.number();
      long round = repeat ? bundle.round(i - 1) : postedIn + in.number();
      bundle.add(
          receiver,
          round,
          port,
          repeat ? bundle.packet(i - 1) : Packet.of(values.read(in, loader)));
    }
    return new Slice.Deliver(postedIn, bundle);
  }

  static void write(Clock.Command command, BitWriter out) {
    if (command instanceof Clock.Done done) {
      counts(out, 0, done.slice()).number(done.round());
      out.number(done.nextRound());
      out.count(done.running());
      writeInts(done.postedTo().toIntArray(), out);
      writeViolation(done.violation(), out);
    } else {
      counts(out, 1, ((Clock.Closed) command).slice());
    }
  }

  static Clock.Command readReport(BitReader in) {
    return in.count() == 0
        ? new Clock.Done(
            in.count(),
            in.number(),
            in.number(),
            in.count(),
            IntList.of(readInts(in)),
            readViolation(in))
        : new Clock.Closed(in.count(), new Tallies(0));
  }

  static void write(List<Tally> tallies, BitWriter out) {
    out.count(tallies.size());
    ValueCodec values = new ValueCodec();
    tallies.forEach(tally -> write(tally, values, out));
  }

  private static void write(Tally tally, ValueCodec values, BitWriter out) {
    for (Counter counter : COUNTERS) {
      out.number(tally.get(counter));
    }
    Output<?> output = tally.output();
    out.count(output == null ? 0 : 1);
    if (output != null) {
      values.write(output.value(), out);
    }
    boolean remarked = !tally.remarks().equals(Remarks.NONE);
    out.count(remarked ? 1 : 0);
    if (remarked) {
      values.write(tally.remarks(), out);
    }
  }

  static List<Tally> readTallies(BitReader in, ClassLoader loader) {
    ValueCodec values = new ValueCodec();
    return IntStream.range(0, in.count()).mapToObj(i -> readTally(in, values, loader)).toList();
  }

  private static Tally readTally(BitReader in, ValueCodec values, ClassLoader loader) {
    long[] counters = new long[COUNTERS.length];
    Arrays.setAll(counters, i -> in.number());
    Output<?> output = in.count() == 0 ? null : Output.of(values.read(in, loader));
    Remarks remarks = in.count() == 0 ? Remarks.NONE : values.read(in, loader);
    return Tally.of(output, remarks, counters);
  }

  static void writeViolation(@Nullable Violation violation, BitWriter out) {
    out.count(violation == null ? 0 : 1);
    if (violation != null) {
      Codecs.forValue(violation).write(violation, out);
    }
  }

  static @Nullable Violation readViolation(BitReader in) {
    return in.count() == 0 ? null : Codecs.<Violation>forType(Violation.class).read(in);
  }

  /** Numbers from 0 up, each as wide as the largest. */
  static void writeInts(int[] ints, BitWriter out) {
    int width = Network.ceilLog2(IntStream.of(ints).max().orElse(0) + 1L);
    counts(out, ints.length, width);
    for (int value : ints) {
      out.bits(value, width);
    }
  }

  static int[] readInts(BitReader in) {
    int[] ints = new int[in.count()];
    int width = in.count();
    Arrays.setAll(ints, i -> (int) in.bits(width));
    return ints;
  }
}
