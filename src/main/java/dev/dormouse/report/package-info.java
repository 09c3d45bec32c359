/** Results as text, JSON and CSV. Internal; the formats are stable. */
@NullMarked
package dev.dormouse.report;

import org.jspecify.annotations.NullMarked;
