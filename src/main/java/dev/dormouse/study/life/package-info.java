/**
 * A network's life: period after period of elections and duty, until half its batteries are empty.
 */
@NullMarked
package dev.dormouse.study.life;

import org.jspecify.annotations.NullMarked;
