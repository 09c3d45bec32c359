/** Draws charts as SVG, for pages and for files alike. Internal. */
@NullMarked
package dev.dormouse.report.chart;

import org.jspecify.annotations.NullMarked;
