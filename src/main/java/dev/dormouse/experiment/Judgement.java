package dev.dormouse.experiment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The checks that a run has passed, up to the first that it failed, and what its outputs show. */
final class Judgement {
  final List<String> passed = new ArrayList<>();
  final Map<String, Long> facts = new LinkedHashMap<>();
  @Nullable String failure;
  @Nullable BitSet mis;
  boolean outputChecked;

  Judgement check(String name, Supplier<Optional<String>> check) {
    if (failure == null) {
      check.get().ifPresentOrElse(witness -> failure = witness, () -> passed.add(name));
    }
    return this;
  }

  Judgement fail(String why) {
    failure = why;
    return this;
  }
}
