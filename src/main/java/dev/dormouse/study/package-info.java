/** Many runs, and their statistics. Internal. */
@NullMarked
package dev.dormouse.study;

import org.jspecify.annotations.NullMarked;
