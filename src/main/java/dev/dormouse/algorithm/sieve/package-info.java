/** An MIS in O(log log N) awake rounds and O(log² N) rounds. */
@NullMarked
package dev.dormouse.algorithm.sieve;

import org.jspecify.annotations.NullMarked;
