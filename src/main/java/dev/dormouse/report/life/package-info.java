/** What is printed and written of a network's life. Internal; the formats are stable. */
@NullMarked
package dev.dormouse.report.life;

import org.jspecify.annotations.NullMarked;
