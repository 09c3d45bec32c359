/** What can be run: a description of each algorithm, found by its name. Internal. */
@NullMarked
package dev.dormouse.catalog;

import org.jspecify.annotations.NullMarked;
