/** Writes graph files. Internal. */
@NullMarked
package dev.dormouse.graph.write;

import org.jspecify.annotations.NullMarked;
