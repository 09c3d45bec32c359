/** The actor engine over several JVMs, with Pekko Cluster. Internal. */
@NullMarked
package dev.dormouse.engine.cluster;

import org.jspecify.annotations.NullMarked;
