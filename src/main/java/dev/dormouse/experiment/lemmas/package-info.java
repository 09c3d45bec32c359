/** The paper's lemmas, each bound beside what is observed. Internal. */
@NullMarked
package dev.dormouse.experiment.lemmas;

import org.jspecify.annotations.NullMarked;
