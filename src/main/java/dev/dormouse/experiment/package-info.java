/** Puts a graph, an algorithm, an engine and the checks together. */
@NullMarked
package dev.dormouse.experiment;

import org.jspecify.annotations.NullMarked;
