package dev.dormouse.usercode;

import dev.dormouse.check.Checker;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;

/** A user's checker. Internal. */
public interface UserChecker extends UserCode {
  /** An instance for one run of some algorithm. */
  Checker<?> build(Algorithm<?> judged, Network network);
}
