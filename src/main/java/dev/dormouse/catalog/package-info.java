/**
 * What can be run: a description of each bundled algorithm, and the loading of a user's. Internal.
 */
@NullMarked
package dev.dormouse.catalog;

import org.jspecify.annotations.NullMarked;
