/** The engine that runs on one thread with no actors. Internal. */
@NullMarked
package dev.dormouse.engine.sequential;

import org.jspecify.annotations.NullMarked;
