/** The encoding of messages and outputs, which gives them their size in bits. Internal. */
@NullMarked
package dev.dormouse.engine.code;

import org.jspecify.annotations.NullMarked;
