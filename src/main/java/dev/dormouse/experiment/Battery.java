package dev.dormouse.experiment;

import java.util.OptionalDouble;

/**
 * How long the batteries last if the run is repeated at a steady pace, and the nodes sleep in
 * between.
 *
 * @param everySeconds the period
 * @param joules the capacity
 * @param firstDays until the first node dies; empty if the run does not fit its period
 * @param meanDays the mean of the nodes' lifetimes; empty then too
 */
public record Battery(
    double everySeconds, double joules, OptionalDouble firstDays, OptionalDouble meanDays) {}
