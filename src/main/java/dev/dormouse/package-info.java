/**
 * Dormouse as a library. Start at {@link dev.dormouse.Dormouse}, whose comment lists the public
 * API.
 */
@NullMarked
package dev.dormouse;

import org.jspecify.annotations.NullMarked;
