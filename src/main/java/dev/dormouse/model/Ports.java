package dev.dormouse.model;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of a node's ports, in ascending order: {@code for (int port : ports)}. */
public final class Ports implements Iterable<Integer> {
  /** No port. */
  public static final Ports NONE = new Ports(new int[0]);

  /** All ports of the small degrees, shared so that a million nodes do not each hold their own. */
  private static final List<Ports> COMMON = IntStream.range(0, 128).mapToObj(Ports::range).toList();

  private final int[] ports;

  private Ports(int[] ports) {
    this.ports = ports;
  }

  /** These ports, in any order. */
  public static Ports of(int... ports) {
    return new Ports(
        ports.length <= 1 ? ports.clone() : IntStream.of(ports).sorted().distinct().toArray());
  }

  static Ports upTo(int degree) {
    return degree < COMMON.size() ? COMMON.get(degree) : range(degree);
  }

  private static Ports range(int degree) {
    int[] all = new int[degree];
    Arrays.setAll(all, port -> port);
    return new Ports(all);
  }

  static Ports ascending(int[] ports) {
    boolean gapless = ports.length == 0 || ports[ports.length - 1] == ports.length - 1;
    return gapless && ports.length < COMMON.size() ? COMMON.get(ports.length) : new Ports(ports);
  }

  /** The number of ports. */
  public int size() {
    return ports.length;
  }

  /** Whether there is no port. */
  public boolean isEmpty() {
    return ports.length == 0;
  }

  /** The port at a position from 0 to {@code size() - 1}. */
  public int get(int index) {
    return ports[index];
  }

  /** Whether a port is among these. */
  public boolean contains(int port) {
    return Arrays.binarySearch(ports, port) >= 0;
  }

  /** The ports that are here or there. */
  public Ports with(Ports others) {
    return others.isEmpty() ? this : of(IntStream.concat(stream(), others.stream()).toArray());
  }

  /** The ports that are here and not there. */
  public Ports without(Ports others) {
    return others.isEmpty() ? this : filter(port -> !others.contains(port));
  }

  /** The ports that pass a test. */
  public Ports filter(IntPredicate test) {
    return new Ports(stream().filter(test).toArray());
  }

  /** The ports, ascending. */
  public IntStream stream() {
    return IntStream.of(ports);
  }

  @Override
  public Iterator<Integer> iterator() {
    return stream().iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ports that && Arrays.equals(ports, that.ports);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ports);
  }

  @Override
  public String toString() {
    return Arrays.toString(ports);
  }
}
