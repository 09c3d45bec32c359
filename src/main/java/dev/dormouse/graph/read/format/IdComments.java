package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The ids that Dormouse keeps in comments when it writes METIS or DIMACS. */
final class IdComments {
  private static final Pattern FORM = Pattern.compile("dormouse-id (\\d{1,9}) \\[(.+)]");

  private final List<String> ids = new ArrayList<>();

  void take(Words comment) {
    if (comment.size() > 3 && comment.raw(1).equals("dormouse-id")) {
      Matcher parts = FORM.matcher(comment.rest(1));
      try {
        if (!parts.matches() || Integer.parseInt(parts.group(1)) != ids.size() + 1) {
          throw comment.fault("this dormouse-id comment is damaged or out of order");
        }
        ids.add(StringEscapeUtils.unescapeJava(parts.group(2)));
      } catch (IllegalArgumentException e) {
        throw new Malformed(comment.line(), "this dormouse-id comment has a bad escape", e);
      }
    }
  }

  void apply(Draft draft, int vertices) {
    if (!ids.isEmpty() && ids.size() == vertices && Set.copyOf(ids).size() == vertices) {
      draft.rename(ids::get);
    } else if (!ids.isEmpty()) {
      draft.note("the dormouse-id comments do not fit the vertices, which keep their numbers");
    }
  }
}
