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
 * @param guardMicrojoules if not 0, a node does not listen for whole rounds: it pays this for each
 *     frame that it hears, or for a round without one, and listens only while a frame lasts
 * @param sendMicrojoules for each transmission, beside its time on the air
 * @param volts of the supply, which turns a battery's charge into joules
 * @param batteryMilliampHours the battery's charge, or 0 if the profile names none
 */
public record Radio(
    String name,
    double transmitMilliwatts,
    double listenMilliwatts,
    double sleepMilliwatts,
    double wakeUpMicrojoules,
    double bitsPerSecond,
    double roundMilliseconds,
    double frameBits,
    double guardMicrojoules,
    double sendMicrojoules,
    double volts,
    double batteryMilliampHours) {
  static final double USUAL_VOLTS = 3;

  /** A radio at 3 V that listens for all of each awake round, and names no battery. */
  public Radio(
      String name,
      double transmitMilliwatts,
      double listenMilliwatts,
      double sleepMilliwatts,
      double wakeUpMicrojoules,
      double bitsPerSecond,
      double roundMilliseconds,
      double frameBits) {
    this(
        name,
        transmitMilliwatts,
        listenMilliwatts,
        sleepMilliwatts,
        wakeUpMicrojoules,
        bitsPerSecond,
        roundMilliseconds,
        frameBits,
        0,
        0,
        USUAL_VOLTS,
        0);
  }

  /**
   * A file; else {@code conf/radios/NAME.conf} under the working folder; else a bundled profile.
   */
  public static Radio load(String name) {
    return RadioProfiles.load(name);
  }
}
