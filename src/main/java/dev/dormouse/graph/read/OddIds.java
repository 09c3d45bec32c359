package dev.dormouse.graph.read;

import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds ids that look like something else than the name of a vertex. */
final class OddIds {
  /** So many of the ids that hold punctuation are looked at closely. */
  private static final int SUSPECTS = 20_000;

  /** The patterns would take long on a longer id. */
  private static final int LONGEST = 1000;

  private static final Set<String> MISSING =
      Set.of("NaN", "nan", "null", "NULL", "None", "N/A", "n/a", "undefined", "-", "?");
  private static final String UNIT = "(?i:dBm?|[mµu]s|[kmg]?bps|[kmg]b(it)?|km|[kmg]?hz|%)";
  private static final Pattern SETTING = Pattern.compile("[\\w.-]++\\s*=[^=]*|\\p{L}++:");
  private static final Pattern MEASUREMENT =
      Pattern.compile(
          String.join(
              "|",
              "[-+]?\\d++(\\.\\d++)?\\s?" + UNIT,
              ".+[(\\[][^,(\\[]*(\\d\\.\\d|-\\d|\\d\\s?" + UNIT + ")[^,(\\[]*[)\\]]",
              "-?\\d++\\.\\d++[,;]? -?\\d++\\.\\d++"));

  /** Only punctuation, or a separator at the end. */
  private static final Pattern SCRAP = Pattern.compile("[=<>|:;,*-]{2,}|[=:|]|.+[,;]");

  private static final Pattern BRACKETED = Pattern.compile("[\\[{].*[\\]}]");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|]+");
  private static final Pattern WITH_SUFFIX = Pattern.compile("[^\\p{L}\\d]");

  private final Ids ids;
  private final Clues clues;
  private final List<String> suspects;

  OddIds(Ids ids, Clues clues) {
    this.ids = ids;
    this.clues = clues;
    suspects =
        ids.texts().stream()
            .filter(
                id -> !StringUtils.isAlphanumeric(id) && id.length() <= LONGEST && isUndeclared(id))
            .limit(SUSPECTS)
            .toList();
  }

  private boolean isUndeclared(String id) {
    return !clues.declared.get(ids.find(id));
  }

  /** The first thing that looks wrong. */
  Optional<String> find() {
    return missingValue()
        .or(this::twoSpellings)
        .or(() -> unquoted(SETTING, "a setting"))
        .or(() -> unquoted(MEASUREMENT, "a measurement, or a name with one"))
        .or(() -> unquoted(SCRAP, "a piece of something longer"))
        .or(this::list)
        .or(this::partOfAVertex);
  }

  /** An id with a bracket that is not closed, or not opened. */
  Optional<String> halfATuple() {
    return suspects.stream()
        .filter(id -> openBrackets(id) != 0 && !clues.isQuoted.test(id))
        .findFirst()
        .map(id -> looksLike(id, "a piece of something longer, as a bracket is unmatched"));
  }

  static long openBrackets(String text) {
    return text.chars()
        .map(mark -> "([{".indexOf(mark) >= 0 ? 1 : ")]}".indexOf(mark) >= 0 ? -1 : 0)
        .sum();
  }

  private static String looksLike(String id, String what) {
    return "the id " + Malformed.quote(id) + " looks like " + what;
  }

  private Optional<String> missingValue() {
    // Among names, NA may be North America.
    boolean amongNumbers = ids.texts().size() == 1;
    return ids.texts().stream()
        .filter(
            id ->
                Rows.isSpreadsheetError(id)
                    || MISSING.contains(id)
                    || (amongNumbers && id.matches("NA|-1")))
        .filter(this::isUndeclared)
        .findFirst()
        .map(id -> looksLike(id, "a spreadsheet's error or a missing value"));
  }

  private Optional<String> twoSpellings() {
    for (String id : ids.texts()) {
      if (!Character.isLetter(id.charAt(0)) && Numbers.isPlain(id)) {
        double value = Double.parseDouble(id);
        String plain = Long.toString((long) value);
        if (value % 1 == 0 && Math.abs(value) < 1e15 && !plain.equals(id) && ids.find(plain) >= 0) {
          return Optional.of(
              "the ids %s and %s are one number, but two vertices".formatted(plain, id));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> unquoted(Pattern pattern, String what) {
    return suspects.stream()
        .filter(pattern.asMatchPredicate())
        .findFirst()
        .filter(clues.isQuoted.negate())
        .map(id -> looksLike(id, what));
  }

  /** Where all ids are in brackets, they are tuples. */
  private Optional<String> list() {
    boolean tuples =
        suspects.size() == Math.min(SUSPECTS, ids.size())
            && suspects.stream().allMatch(BRACKETED.asMatchPredicate());
    return suspects.stream()
        .filter(id -> (!tuples && BRACKETED.matcher(id).matches()) || isMadeOfIds(id))
        .findFirst()
        .map(id -> looksLike(id, "a list of several vertices"));
  }

  private boolean isMadeOfIds(String id) {
    return !id.startsWith("(")
        && SEPARATOR.splitAsStream(id).filter(part -> ids.find(part) >= 0).count() > 1;
  }

  /** As a port does, whose id starts with that of its switch. */
  private Optional<String> partOfAVertex() {
    for (String id : suspects) {
      for (Matcher mark = WITH_SUFFIX.matcher(id); mark.find() && !clues.listed.contains(id); ) {
        String whole = id.substring(0, mark.start());
        if (isListedApart(whole)) {
          String what = "a part of %s, such as a port, but is a vertex of its own";
          return Optional.of(looksLike(id, what.formatted(Malformed.quote(whole))));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isListedApart(String name) {
    return clues.listed.contains(name) || (ids.find(name) >= 0 && !isUndeclared(name));
  }
}
