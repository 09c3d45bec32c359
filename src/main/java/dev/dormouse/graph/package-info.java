/** The compact graph that a run takes. */
@NullMarked
package dev.dormouse.graph;

import org.jspecify.annotations.NullMarked;
