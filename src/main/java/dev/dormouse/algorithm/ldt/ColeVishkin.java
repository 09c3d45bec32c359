package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;
import dev.dormouse.model.Network;
import dev.dormouse.model.Step;
import java.util.Optional;

/**
 * Stage 2(c): colours the fragments so that none has its parent's colour.
 *
 * <p>A fragment starts with its ID. In each step it finds the lowest bit in which its colour
 * differs from its parent's, and takes that bit's position and value as its new colour.
 *
 * @param steps the number of such steps
 * @param palette the colours end in [0, palette)
 */
record ColeVishkin(int steps, int palette) {
  /** A fragment's colour, and its parent's. The root of Tᵢ has {@link #NO_PARENT} there. */
  record Colours(long own, long parent) implements Message {}

  record Colour(long value) implements Message, Comparable<Colour> {
    @Override
    public int compareTo(Colour other) {
      return Long.compare(value, other.value);
    }
  }

  static final long NO_PARENT = -1;

  /** One step, which leaves 2⌈log₂ I⌉ colours. */
  static ColeVishkin oneStep(long idBound) {
    return new ColeVishkin(1, paletteAfterStep(idBound));
  }

  /** The O(log* I) steps that leave at most six colours. */
  static ColeVishkin toSixColours(long idBound) {
    ColeVishkin colouring = oneStep(idBound);
    while (colouring.palette > 6) {
      colouring = new ColeVishkin(colouring.steps + 1, paletteAfterStep(colouring.palette));
    }
    return colouring;
  }

  private static int paletteAfterStep(long colours) {
    return 2 * Math.max(1, Network.ceilLog2(colours));
  }

  /** The first block is shared with Stage 1: only its upward rounds are used. */
  int blocks() {
    return steps + 2;
  }

  int awakeBound() {
    return 2 * Ldt.SWEEP_AWAKE + steps * (2 * Ldt.SWEEP_AWAKE + 1);
  }

  Step<Colours> colour(Fragment fragment, Block at) {
    Ldt tree = fragment.tree();
    Optional<Colour> parent =
        fragment.leastIdAcross(fragment.toParent()).map(across -> new Colour(across.id() - 1));
    return gather(tree, at, tree.rootId() - 1, parent)
        .then(ids -> Step.repeat(steps, ids, (i, old) -> step(fragment, old, at.plus(i + 1L))))
        .then(
            last ->
                tree.broadcast(at.plus(steps + 1L), Colours.class, Optional.of(last))
                    .map(heard -> heard.orElse(last)));
  }

  /** Only at the fragment's root are both colours right, before and after. */
  private static Step<Colours> step(Fragment fragment, Colours old, Block at) {
    Ldt tree = fragment.tree();
    return tree.broadcast(at, Colour.class, Optional.of(new Colour(reduce(old))))
        .map(heard -> heard.orElse(new Colour(0)))
        .then(
            own ->
                Ldt.transmitAdjacent(at, fragment.toChildren(), own, fragment.toParent())
                    .then(in -> gather(tree, at, own.value(), in.stream().findFirst())));
  }

  private static Step<Colours> gather(Ldt tree, Block at, long own, Optional<Colour> parent) {
    return tree.upcastMin(at, Colour.class, parent)
        .map(heard -> new Colours(own, heard.map(Colour::value).orElse(NO_PARENT)));
  }

  static long reduce(Colours colours) {
    // Equal colours come only from an ID collision; any bit then keeps the colour in the palette.
    long difference = colours.parent() == NO_PARENT ? 0 : colours.own() ^ colours.parent();
    int bit = difference == 0 ? 0 : Long.numberOfTrailingZeros(difference);
    return 2L * bit + ((colours.own() >> bit) & 1);
  }
}
