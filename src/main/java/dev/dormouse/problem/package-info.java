/**
 * What algorithms compute: a class for each problem, which judges outputs against the graph and
 * shares no code with the algorithms.
 */
@NullMarked
package dev.dormouse.problem;

import org.jspecify.annotations.NullMarked;
