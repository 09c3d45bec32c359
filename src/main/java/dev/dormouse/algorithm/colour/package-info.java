/** Colouring: deterministic in O(log Δ + log* I) awake rounds, or by random trials. */
@NullMarked
package dev.dormouse.algorithm.colour;

import org.jspecify.annotations.NullMarked;
