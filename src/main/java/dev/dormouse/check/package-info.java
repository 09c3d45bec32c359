/**
 * Judges outputs against the graph, and shares no code with the algorithms. Each check returns a
 * sentence that names a witness, or nothing if it passes. Internal.
 */
@NullMarked
package dev.dormouse.check;

import org.jspecify.annotations.NullMarked;
