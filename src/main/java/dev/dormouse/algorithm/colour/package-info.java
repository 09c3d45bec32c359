/** Deterministic colouring in O(log Δ + log* I) awake rounds. */
@NullMarked
package dev.dormouse.algorithm.colour;

import org.jspecify.annotations.NullMarked;
