/**
 * Grades a class's submissions, each in a JVM of its own. Internal; the output folder's format is
 * stable.
 */
@NullMarked
package dev.dormouse.grade;

import org.jspecify.annotations.NullMarked;
