/** One node's life under the rules of the model, the same on every engine. Internal. */
@NullMarked
package dev.dormouse.engine.node;

import org.jspecify.annotations.NullMarked;
