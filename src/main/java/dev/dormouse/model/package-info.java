/**
 * All that an algorithm's author sees of the sleeping model. Public API.
 *
 * <p>Start at {@link dev.dormouse.model.Algorithm}.
 */
@NullMarked
package dev.dormouse.model;

import org.jspecify.annotations.NullMarked;
