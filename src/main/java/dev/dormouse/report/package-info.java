/**
 * What all output shares: tables, figures as text, pages, and the start of each JSON object.
 * Internal; the formats are stable.
 */
@NullMarked
package dev.dormouse.report;

import org.jspecify.annotations.NullMarked;
