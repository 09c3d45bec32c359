/** One checked run: puts a graph, an algorithm, an engine and the checks together. Internal. */
@NullMarked
package dev.dormouse.run;

import org.jspecify.annotations.NullMarked;
