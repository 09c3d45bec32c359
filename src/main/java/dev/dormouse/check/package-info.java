/**
 * What a user's checker implements, and the report that all checks fill in. A check returns a
 * sentence that names a witness, or nothing if it passes.
 */
@NullMarked
package dev.dormouse.check;

import org.jspecify.annotations.NullMarked;
