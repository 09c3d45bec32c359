/** The values that a user of the library holds: settings, a radio, a result and its energy. */
@NullMarked
package dev.dormouse.experiment;

import org.jspecify.annotations.NullMarked;
