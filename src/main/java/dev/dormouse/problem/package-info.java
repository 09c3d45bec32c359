/**
 * What algorithms compute: a class for each problem, with its checks and how its outputs are drawn.
 */
@NullMarked
package dev.dormouse.problem;

import org.jspecify.annotations.NullMarked;
