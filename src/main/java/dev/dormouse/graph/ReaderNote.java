package dev.dormouse.graph;

/**
 * The notes that a file gets where an earlier release read it in another way. A sweep knows by them
 * which of its stored rows are outdated. Internal.
 */
public enum ReaderNote {
  K7_CHANNELS(
      "a link's delivery is the mean over all channels, and a channel with no row delivers nothing"),
  K7_BURSTS(
      "the trace has no row of delivery 0, so a burst that a receiver has no row for counts as 0"),
  WAY_BACK("each row also gives the value for the way back, in "),
  BEST_LINK(
      "of several links between two vertices, the best is kept; --parallel mean takes their mean"),
  UNREPORTED(
      "a side with the value 0 did not report, so the other side's value holds for both directions"),
  OLSR_INBOUND(
      "OLSR's LQ is the delivery to the node that reports it, and NLQ the delivery from that node"),
  BATADV_COSTS(
      "batadv's tq is 255 over the link's quality, so 1 is the best link, and a link delivers 1/tq"),
  OWN_RANGE("the deliveries follow the file's own range, whatever the radius"),
  DEAD_LINKS("listed links with a ratio of 0 deliver nothing, and were left out"),
  NO_FIX(
      "several nodes lie at latitude and longitude 0, so they have no fix, and are not joined to each other"),
  ESCAPES("escapes in the cells, such as _x000D_, are read as the characters that they stand for"),
  DATES_1904("the workbook counts its dates from 1904");

  private final String words;

  ReaderNote(String words) {
    this.words = words;
  }

  /** The note, or its start. */
  public String words() {
    return words;
  }

  /** Whether a graph has this note. */
  public boolean isOn(LoadedGraph input) {
    return input.notes().stream().anyMatch(note -> note.startsWith(words));
  }
}
