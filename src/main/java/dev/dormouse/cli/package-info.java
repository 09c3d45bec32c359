/** Arguments and exit codes. Internal; the commands are stable. */
@NullMarked
package dev.dormouse.cli;

import org.jspecify.annotations.NullMarked;
