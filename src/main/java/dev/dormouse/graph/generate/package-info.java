/** Seeded graph generators, named by texts such as {@code gnp:n=1000,degree=10}. Internal. */
@NullMarked
package dev.dormouse.graph.generate;

import org.jspecify.annotations.NullMarked;
