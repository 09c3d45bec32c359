/** The paper's lemmas, each bound beside what is observed. Internal. */
@NullMarked
package dev.dormouse.study.lemmas;

import org.jspecify.annotations.NullMarked;
