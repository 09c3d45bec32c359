package dev.dormouse.model;

import java.util.Locale;

/** How messages travel. The setting {@code model.channel} picks one. */
public enum Channel {
  /** An awake node sends on any ports, and hears on all. */
  PORTS,
  /**
   * An awake node either sends one message to all or listens. A listener hears a message only if
   * exactly one arrives, and does not learn its port. Several give silence.
   */
  RADIO,
  /** The same, but a listener can tell a collision from silence. */
  RADIO_CD;

  /** Its name in the settings. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
