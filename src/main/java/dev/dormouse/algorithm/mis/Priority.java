package dev.dormouse.algorithm.mis;

import dev.dormouse.model.Message;

/** A random priority. The smaller one wins. */
record Priority(long value) implements Message {}
