package dev.dormouse.study.life;

import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What drains the batteries between elections. Internal.
 *
 * @param seconds from one election to the next
 * @param joules a full battery's
 * @param headWatts what a head draws
 * @param memberWatts what any other node draws
 * @param wattsPerMember what a head draws more for each member that is attached to it
 * @param assumed the flags that the user did not give, and whose values are therefore only
 *     assumptions
 */
public record Duty(
    double seconds,
    double joules,
    double headWatts,
    double memberWatts,
    double wattsPerMember,
    List<String> assumed) {
  private static final double USUAL_HEAD_WATTS = 1.5e-3;
  private static final double USUAL_MEMBER_WATTS = 75e-6;
  private static final String USUAL_CAPACITY = "2400mAh";

  static Duty of(Settings settings) {
    Radio radio = Radio.load(Keys.RADIO.in(settings));
    double given = Batteries.capacity(settings, radio);
    List<String> assumed = new ArrayList<>();
    Map.of(
            "--every",
            Keys.EVERY,
            "--battery",
            Keys.CAPACITY,
            "--head-power",
            Keys.HEAD_POWER,
            "--member-power",
            Keys.MEMBER_POWER)
        .forEach(
            (flag, key) -> {
              if (!settings.changes().containsKey(key.name())) {
                assumed.add(flag);
              }
            });
    return new Duty(
        Batteries.period(settings).orElse(Batteries.DAY),
        given > 0 ? given : Batteries.capacity(Keys.CAPACITY.set(settings, USUAL_CAPACITY), radio),
        Keys.HEAD_POWER.in(settings).orElse(USUAL_HEAD_WATTS),
        Keys.MEMBER_POWER.in(settings).orElse(USUAL_MEMBER_WATTS),
        Keys.POWER_PER_MEMBER.in(settings).orElse(0.0),
        assumed.stream().sorted().toList());
  }
}
