package dev.dormouse.experiment;

import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;

/** A bound that nodes are told, of the form factor · n^power. Internal. */
public record Bound(long factor, int power) {
  /** Just n. */
  public static final Bound LINEAR = new Bound(1, 1);

  static SettingRule<Optional<Bound>> rule(long least, long most) {
    return SettingRule.whole(least, most)
        .map(number -> new Bound(number, 0))
        .or("n", LINEAR)
        .or("n^2", new Bound(1, 2))
        .orEmpty("auto");
  }

  /** Its value for a graph of n vertices. */
  public long at(int n) {
    return factor * ArithmeticUtils.pow((long) n, power);
  }

  /** Whether it gives n away. */
  public boolean followsSize() {
    return power > 0;
  }
}
