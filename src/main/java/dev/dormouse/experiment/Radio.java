package dev.dormouse.experiment;

/**
 * A radio's power figures.
 *
 * @param name its profile's name or path
 * @param transmitMilliwatts while sending
 * @param listenMilliwatts while awake and not sending
 * @param sleepMilliwatts while asleep
 * @param wakeUpMicrojoules for each change from asleep to awake
 * @param bitsPerSecond the bit rate
 * @param roundMilliseconds the length of a round
 * @param frameBits what each transmission carries beside its message
 */
public record Radio(
    String name,
    double transmitMilliwatts,
    double listenMilliwatts,
    double sleepMilliwatts,
    double wakeUpMicrojoules,
    double bitsPerSecond,
    double roundMilliseconds,
    double frameBits) {
  /**
   * A file; else {@code conf/radios/NAME.conf} under the working folder; else a bundled profile.
   */
  public static Radio load(String name) {
    return RadioProfiles.load(name);
  }
}
