/** From a table's rows to what they mean. Internal. */
@NullMarked
package dev.dormouse.graph.read.table;

import org.jspecify.annotations.NullMarked;
