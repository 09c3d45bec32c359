/** A reader for each named format, and what tells them apart. Internal. */
@NullMarked
package dev.dormouse.graph.read.format;

import org.jspecify.annotations.NullMarked;
