/**
 * What is printed and written of a comparison, a sweep or the lemmas. Internal; the formats are
 * stable.
 */
@NullMarked
package dev.dormouse.report.study;

import org.jspecify.annotations.NullMarked;
