/** The actor engine: an actor for each vertex, slices above them, and a clock. Internal. */
@NullMarked
package dev.dormouse.engine.actor;

import org.jspecify.annotations.NullMarked;
