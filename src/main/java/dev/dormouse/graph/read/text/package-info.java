/** From bytes to lines and cells: archives, encodings and limits. Internal. */
@NullMarked
package dev.dormouse.graph.read.text;

import org.jspecify.annotations.NullMarked;
