package dev.dormouse.study.search;

import java.util.List;

/**
 * A part of a search.
 *
 * @param name what it tries, in a few words
 * @param extent the same in full, for a stage that was made to its end
 * @param trials from small to large
 */
record Stage(String name, String extent, List<Trial> trials) {}
