/** What an engine is: the job that it takes, and the execution that it gives. Internal. */
@NullMarked
package dev.dormouse.engine;

import org.jspecify.annotations.NullMarked;
