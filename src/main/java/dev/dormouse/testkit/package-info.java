/** Helps test an algorithm of your own, from JUnit or any other framework. Public API. */
@NullMarked
package dev.dormouse.testkit;

import org.jspecify.annotations.NullMarked;
