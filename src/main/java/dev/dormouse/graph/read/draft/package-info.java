/** What every reader is given and fills in: the options, and the growing graph. Internal. */
@NullMarked
package dev.dormouse.graph.read.draft;

import org.jspecify.annotations.NullMarked;
