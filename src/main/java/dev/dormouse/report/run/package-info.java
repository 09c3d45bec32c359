/** What is printed and written of one run. Internal; the formats are stable. */
@NullMarked
package dev.dormouse.report.run;

import org.jspecify.annotations.NullMarked;
