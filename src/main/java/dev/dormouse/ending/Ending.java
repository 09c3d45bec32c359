package dev.dormouse.ending;

/** How a run ended. Internal. */
public sealed interface Ending permits Ending.Passed, Failure {
  /** Which way that was. */
  Kind kind();

  /** What went wrong, for people. It is empty if nothing did. */
  String sentence();

  /** No rule was broken, and no check failed. */
  record Passed(boolean outputChecked) implements Ending {
    @Override
    public Kind kind() {
      return outputChecked ? Kind.VERIFIED : Kind.NOT_CHECKED;
    }

    @Override
    public String sentence() {
      return "";
    }
  }
}
