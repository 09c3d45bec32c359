package dev.dormouse.study;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Something that a reader must know beside a run's figures. Internal. */
public record Note(About about, String sentence) {
  private static final Pattern NUMBER = Pattern.compile("(?<!\\S)\\d[\\d.,]*");

  /** The kinds of note. */
  public enum About {
    /** The run's own graph or outputs. */
    RUN,
    /** Whether its joules and days can be trusted. */
    RADIO,
    /** How the study has treated it. */
    STUDY,
    /** A claim that it broke, with nothing but the claim as its sentence. */
    CLAIM,
    /** What seems wrong with a user's code. These are shown as warnings. */
    CODE;

    /** Some sentences as notes of this kind. */
    public List<Note> notes(Collection<?> sentences) {
      return sentences.isEmpty()
          ? List.of()
          : sentences.stream().map(sentence -> new Note(this, sentence.toString())).toList();
    }
  }

  /** Whether it is neither a warning nor a broken claim, which are both shown apart. */
  public boolean isPlain() {
    return about != About.CODE && about != About.CLAIM;
  }

  /** What it has in common with those that differ only in their numbers. */
  String gist() {
    return about == About.CLAIM ? sentence : gist(sentence);
  }

  /** Whether it is a warning. */
  public boolean warns() {
    return about == About.CODE;
  }

  /** A sentence without its numbers. Those that have the same gist are shown only once. */
  public static String gist(String sentence) {
    return NUMBER.matcher(sentence).replaceAll("#");
  }
}
