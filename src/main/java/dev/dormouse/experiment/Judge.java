package dev.dormouse.experiment;

import dev.dormouse.engine.Execution;
import dev.dormouse.graph.Graph;
import java.util.function.IntToLongFunction;

/** Hands one kind of output to the checks that suit it. */
@FunctionalInterface
interface Judge {
  Judgement judge(Graph graph, IntToLongFunction ids, Execution execution);
}
