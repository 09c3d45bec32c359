/** A user's own algorithms and checkers: compiling, loading and reviewing them. Internal. */
@NullMarked
package dev.dormouse.usercode;

import org.jspecify.annotations.NullMarked;
