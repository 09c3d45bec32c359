/**
 * What all engines share: the rules of the model, the counters and the random streams. Internal.
 */
@NullMarked
package dev.dormouse.engine;

import org.jspecify.annotations.NullMarked;
