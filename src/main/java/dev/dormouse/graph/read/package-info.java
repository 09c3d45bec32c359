/** Reads graph files. Internal. */
@NullMarked
package dev.dormouse.graph.read;

import org.jspecify.annotations.NullMarked;
