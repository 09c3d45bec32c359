/** How a run ended, as a value. Commands ask it whose doing that was, and never read its words. */
@NullMarked
package dev.dormouse.ending;

import org.jspecify.annotations.NullMarked;
