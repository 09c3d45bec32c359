/**
 * What every command needs, whatever it is about: writing and hashing files, and wording errors.
 */
@NullMarked
package dev.dormouse.support;

import org.jspecify.annotations.NullMarked;
