package dev.dormouse.engine.cluster;

import dev.dormouse.engine.code.BitReader;
import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.engine.code.Codecs;
import java.util.stream.IntStream;

/**
 * The bytes of a {@link Letter}: a tag, then its fields in order, in the codes of {@link
 * BitWriter}.
 *
 * <p>Any change to this format, or to {@link SliceCodec}'s, raises {@link #VERSION}. {@code Hello},
 * {@code Dismiss} and {@code Bye} never change, so that any two versions can refuse each other.
 */
final class LetterCodec {
  static final int VERSION = 3;

  private static final int HELLO = 0;
  private static final int DISMISS = 1;
  private static final int BYE = 2;
  private static final int OFFER = 3;
  private static final int ANSWER = 4;
  private static final int ASSIGN = 5;
  private static final int PLAN = 6;
  private static final int READY = 7;
  private static final int START = 8;
  private static final int TO_SLICE = 9;
  private static final int TO_CLOCK = 10;
  private static final int FAULT = 11;
  private static final int REACHED = 12;
  private static final int RESULTS = 13;
  private static final int ENDED = 14;
  private static final int TRACED = 15;
  private static final int STALLED = 16;
  private static final int UNHEARD = 17;
  private static final int ROLL_CALL = 18;

  private LetterCodec() {}

  static byte[] encode(Letter letter) {
    BitWriter out = BitWriter.keeping();
    if (letter instanceof Letter.ToSlice toSlice) {
      counts(out, TO_SLICE, toSlice.attempt(), toSlice.slice());
      SliceCodec.write(toSlice.mail(), out);
    } else if (letter instanceof Letter.ToClock toClock) {
      SliceCodec.write(toClock.command(), counts(out, TO_CLOCK, toClock.attempt()));
    } else if (letter instanceof Letter.Reached reached) {
      counts(out, REACHED, reached.attempt()).number(reached.round());
      out.count(reached.running());
    } else if (letter instanceof Letter.Results results) {
      SliceCodec.write(
          results.tallies(), counts(out, RESULTS, results.attempt(), results.firstIndex()));
    } else if (letter instanceof Letter.Ended ended) {
      counts(out, ENDED, ended.attempt()).number(ended.bytesSent());
      SliceCodec.writeViolation(ended.violation(), out);
    } else if (letter instanceof Letter.Traced traced) {
      Codecs.forValue(traced).write(traced, counts(out, TRACED));
    } else if (letter instanceof Letter.Stalled stalled) {
      Codecs.forValue(stalled).write(stalled, counts(out, STALLED));
    } else if (letter instanceof Letter.Hello hello) {
      counts(out, HELLO, hello.wireVersion()).text(hello.build());
      counts(out, hello.threads()).number(hello.pid());
    } else if (letter instanceof Letter.Offer offer) {
      counts(out, OFFER).text(offer.spec());
    } else if (letter instanceof Letter.Answer answer) {
      counts(out, ANSWER).text(answer.spec());
      out.text(answer.refusal());
    } else if (letter instanceof Letter.Assign assign) {
      counts(out, ASSIGN, assign.attempt(), assign.workers().size());
      assign.workers().forEach(worker -> out.text(worker.key()));
      out.count(assign.slicesEach());
    } else if (letter instanceof Letter.Plan plan) {
      PlanCodec.write(plan.part(), counts(out, PLAN));
      counts(out, plan.last() ? 1 : 0);
    } else if (letter instanceof Letter.Ready ready) {
      counts(out, READY, ready.attempt());
    } else if (letter instanceof Letter.Unheard unheard) {
      counts(out, UNHEARD, unheard.attempt()).text(unheard.peer().key());
    } else if (letter instanceof Letter.RollCall call) {
      counts(out, ROLL_CALL, call.attempt());
    } else if (letter instanceof Letter.Fault fault) {
      counts(out, FAULT).text(fault.reason());
    } else if (letter instanceof Letter.Dismiss dismiss) {
      counts(out, DISMISS).text(dismiss.refusal());
    } else {
      counts(out, letter instanceof Letter.Start ? START : BYE);
    }
    return out.toBytes();
  }

  static BitWriter counts(BitWriter out, int... values) {
    for (int value : values) {
      out.count(value);
    }
    return out;
  }

  /** Whether a letter is for a slice or the clock. */
  static boolean isExpress(byte[] bytes) {
    int tag = new BitReader(bytes).count();
    return tag == TO_SLICE || tag == TO_CLOCK;
  }

  /** The loader finds the classes of messages and outputs. */
  static Letter decode(byte[] bytes, ClassLoader loader) {
    BitReader in = new BitReader(bytes);
    int tag = in.count();
    return switch (tag) {
      case TO_SLICE -> new Letter.ToSlice(in.count(), in.count(), SliceCodec.readMail(in, loader));
      case TO_CLOCK -> new Letter.ToClock(in.count(), SliceCodec.readReport(in));
      case REACHED -> new Letter.Reached(in.count(), in.number(), in.count());
      case RESULTS ->
          new Letter.Results(in.count(), in.count(), SliceCodec.readTallies(in, loader));
      case ENDED -> new Letter.Ended(in.count(), in.number(), SliceCodec.readViolation(in));
      case TRACED -> Codecs.<Letter>forType(Letter.Traced.class).read(in);
      case STALLED -> Codecs.<Letter>forType(Letter.Stalled.class).read(in);
      case HELLO -> new Letter.Hello(in.count(), in.text(), in.count(), in.number());
      case OFFER -> new Letter.Offer(in.text());
      case ANSWER -> new Letter.Answer(in.text(), in.text());
      case ASSIGN ->
          new Letter.Assign(
              in.count(),
              IntStream.range(0, in.count()).mapToObj(i -> Peer.fromKey(in.text())).toList(),
              in.count());
      case PLAN -> new Letter.Plan(PlanCodec.read(in), in.count() == 1);
      case READY -> new Letter.Ready(in.count());
      case UNHEARD -> new Letter.Unheard(in.count(), Peer.fromKey(in.text()));
      case ROLL_CALL -> new Letter.RollCall(in.count());
      case START -> new Letter.Start();
      case FAULT -> new Letter.Fault(in.text());
      case DISMISS -> new Letter.Dismiss(in.text());
      case BYE -> new Letter.Bye();
      default -> throw new IllegalArgumentException("no letter has the tag " + tag);
    };
  }
}
