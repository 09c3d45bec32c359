/** Maximal matching. */
@NullMarked
package dev.dormouse.algorithm.matching;

import org.jspecify.annotations.NullMarked;
