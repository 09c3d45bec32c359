/**
 * Runs a user's Python file in child processes, whose side is in {@code src/main/python}. Internal.
 */
@NullMarked
package dev.dormouse.python;

import org.jspecify.annotations.NullMarked;
