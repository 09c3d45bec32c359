package dev.dormouse.engine.node;

import dev.dormouse.engine.Draw;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Tie;
import dev.dormouse.graph.SplitMix;
import java.util.random.RandomGenerator;

/** The random stream of a vertex of a {@link Tie}. Each call is one draw. */
final class TiedStream implements RandomGenerator {
  private static final long DOUBLES = 1L << 53;
  private static final long FLOATS = 1L << 24;

  private final SplitMix usual;
  private final Tie tie;
  private final int vertex;
  private long draws;

  private TiedStream(SplitMix usual, Tie tie, int vertex) {
    this.usual = usual;
    this.tie = tie;
    this.vertex = vertex;
  }

  /** The stream of any vertex of a job. */
  static RandomGenerator of(Job job, int vertex) {
    Tie tie = job.tie();
    SplitMix usual = new SplitMix(job.seed(), vertex);
    return vertex == tie.first() || vertex == tie.second() || tie.first() == Tie.EVERY_VERTEX
        ? new TiedStream(usual, tie, vertex)
        : usual;
  }

  private long draw(Draw.Kind kind, long least, long most, long value) {
    return ++draws == tie.number()
        ? tie.outcome(vertex, new Draw(kind, least, most, value))
        : value;
  }

  @Override
  public long nextLong() {
    return draw(Draw.Kind.WHOLE, Long.MIN_VALUE, Long.MAX_VALUE, usual.nextLong());
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    return draw(Draw.Kind.WHOLE, origin, bound - 1, usual.nextLong(origin, bound));
  }

  @Override
  public int nextInt() {
    return (int) draw(Draw.Kind.WHOLE, Integer.MIN_VALUE, Integer.MAX_VALUE, usual.nextInt());
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public double nextDouble() {
    return (double) draw(Draw.Kind.DOUBLE, 0, DOUBLES - 1, (long) (usual.nextDouble() * DOUBLES))
        / DOUBLES;
  }

  @Override
  public float nextFloat() {
    return (float) draw(Draw.Kind.FLOAT, 0, FLOATS - 1, (long) (usual.nextFloat() * FLOATS))
        / FLOATS;
  }

  @Override
  public boolean nextBoolean() {
    return draw(Draw.Kind.BOOLEAN, 0, 1, usual.nextBoolean() ? 1 : 0) == 1;
  }
}
