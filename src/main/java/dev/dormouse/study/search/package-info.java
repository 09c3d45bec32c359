/**
 * The search for a small graph on which an algorithm fails, as {@code dormouse check} makes it.
 * Internal.
 */
@NullMarked
package dev.dormouse.study.search;

import org.jspecify.annotations.NullMarked;
