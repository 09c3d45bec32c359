/** Labelled distance trees (Section 5.2 and Appendix A), and the procedures that run on them. */
@NullMarked
package dev.dormouse.algorithm.ldt;

import org.jspecify.annotations.NullMarked;
