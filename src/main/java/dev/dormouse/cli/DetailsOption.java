package dev.dormouse.cli;

import picocli.CommandLine.Option;

/** Whether the text also has the breakdown of the energy, and the notes on the radio. */
final class DetailsOption {
  @Option(
      names = "--details",
      description =
          "Also print the breakdown of the energy, and the notes on the radio. Giving --radio does the same.")
  boolean asked;

  /** Whoever names a radio cares about them. */
  boolean wanted(SettingOptions options) {
    return asked || options.namesARadio();
  }
}
