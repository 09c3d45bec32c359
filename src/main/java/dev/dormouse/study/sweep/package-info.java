/**
 * Many runs, kept in a folder that survives being killed. Internal; the folder's format is stable.
 */
@NullMarked
package dev.dormouse.study.sweep;

import org.jspecify.annotations.NullMarked;
