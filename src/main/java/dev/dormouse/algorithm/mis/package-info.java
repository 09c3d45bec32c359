/** Algorithms for a maximal independent set: the paper's, and the baselines. */
@NullMarked
package dev.dormouse.algorithm.mis;

import org.jspecify.annotations.NullMarked;
