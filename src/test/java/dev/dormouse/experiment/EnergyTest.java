package dev.dormouse.experiment;

import static dev.dormouse.model.Step.awakeAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnergyTest {
  record Note(long value) implements Message {}

  private static final String PROFILE =
      "radio { transmit-mw = 100, listen-mw = 50, sleep-mw = 1, wake-up-uj = 30,"
          + " bits-per-second = 1000, round-ms = 100, frame-bits = 2 }";

  @TempDir Path folder;

  private Radio radio(String profile) throws IOException {
    return Radio.load(Files.writeString(folder.resolve("radio.conf"), profile).toString());
  }

  @Test
  void aHandWorkedStar() throws IOException {
    // The hub sends 8 bits to all in round 1, and listens in rounds 2 and 10. Leaves wake in round
    // 1.
    Algorithm<Boolean> algorithm =
        node ->
            node.degree() == 1
                ? awakeAt(1).listen(Note.class).thenDone(false)
                : awakeAt(1)
                    .sendAll(new Note(5))
                    .then(
                        a ->
                            awakeAt(2)
                                .listen(Note.class)
                                .then(b -> awakeAt(10).listen(Note.class).thenDone(true)));
    Energy energy =
        Energy.of(
            radio(PROFILE),
            Fixtures.execute(new SequentialEngine(), Fixtures.graph("star:n=4"), algorithm),
            1);
    assertThat(energy.worst().transmit()).isCloseTo(0.010 * 0.1, within(1e-12));
    assertThat(energy.worst().listen()).isCloseTo(0.290 * 0.05, within(1e-12));
    assertThat(energy.worst().wakeUp()).isCloseTo(2 * 30e-6, within(1e-12));
    assertThat(energy.worst().sleep()).isCloseTo(0.7 * 0.001, within(1e-12));
    assertThat(energy.mean().sleep()).isCloseTo((0.7 + 3 * 0.9) / 4 * 0.001, within(1e-12));
    assertThat(energy.seconds()).isEqualTo(1);
    assertThat(energy.overruns()).isZero();
  }

  @Test
  void aRadioTooSlowForItsRoundsIsNoticed() throws IOException {
    Radio slow = radio(PROFILE.replace("1000", "10"));
    assertThat(Energy.of(slow, Fixtures.run("luby", "path:n=2", 1).execution(), 1).overruns())
        .isEqualTo(2);
  }

  @Test
  void theBundledProfilesHaveThePublishedFigures() {
    assertThat(Radio.load("nRF52840").listenMilliwatts()).isCloseTo(6.53 * 3, within(1e-9));
    assertThat(Radio.load("CC2420").wakeUpMicrojoules()).isCloseTo(0.194 * 62, within(1e-9));
  }

  @Test
  void aBadProfileIsNamed() {
    assertThatThrownBy(() -> Radio.load("cc2421")).hasMessageContaining("Did you mean cc2420?");
    assertThatThrownBy(() -> radio(PROFILE.replace("sleep-mw = 1,", "")))
        .hasMessageContaining("lacks radio.sleep-mw");
    assertThatThrownBy(() -> radio(PROFILE.replace("sleep-mw", "sleep-uw")))
        .hasMessageContaining("Did you mean radio.sleep-mw?");
    assertThatThrownBy(() -> radio(PROFILE.replace("1000", "0")))
        .hasMessageContaining("bits-per-second is '0'");
  }

  @Test
  void aLongScheduleLosesInJoulesThroughSleep() {
    Energy.Joules worst = Fixtures.run("awake-mis", "gnp:n=1000,degree=10", 1).energy().worst();
    assertThat(worst.sleep()).isGreaterThan(1000 * worst.listen());
  }

  @Test
  void underTschANodePaysForGuardTimesAndFrames() {
    // One end sends 1 + 17 bytes in round 1, and the other hears them. Both then listen in vain.
    Algorithm<Integer> algorithm =
        Fixtures.withIds(
            node ->
                (node.id() == 1 ? awakeAt(1).sendAll(new Note(5)) : awakeAt(1).listen(Note.class))
                    .then(heard -> awakeAt(2).listen(Note.class).thenDone(0)));
    List<Tally> ends =
        Fixtures.execute(new SequentialEngine(), Fixtures.graph("path:n=2"), algorithm).tallies();
    assertThat(Energy.of(Radio.load("tsch"), ends.get(0), 2, 1).total())
        .isCloseTo(3e-6 * (13.67 + 0.399 * 18 + 2 * 21.82), within(1e-12));
    assertThat(Energy.of(Radio.load("tsch"), ends.get(1), 2, 1).total())
        .isCloseTo(3e-6 * (21.82 + 0.259 * 18 + 21.82), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2400mAh", "7.2Wh", "25.92kJ"})
  void aBatteryLastsUntilItsJoulesAreSpent(String capacity) {
    Result result =
        Fixtures.run("luby", "path:n=2", 1, "battery.every=10m", "battery.capacity=" + capacity);
    double perPeriod = result.energy().worst().total() + (600 - 0.02) * 0.00948e-3;
    assertThat(result.battery().orElseThrow().firstDays().orElseThrow())
        .isCloseTo(25_920 / perPeriod / 144, within(1e-6));
  }

  @Test
  void whatABatteryCannotTellIsSaid() {
    String run = "run path:n=9 --engine sequential ";
    assertThat(Outcome.ofLine(run + "--every 10m --radio tsch").out())
        .contains("does not fit its period of 10 minutes", "clocks would drift apart");
    assertThat(Outcome.ofLine(run + "--every 10m --radio tsch --algorithm luby").out())
        .contains("the first node dies after")
        .doesNotContain("drift");
    assertThat(Outcome.ofLine(run + "--every 10m").err()).contains("needs a capacity");
    assertThat(Outcome.ofLine(run + "--battery 9J").err()).contains("needs --every");
  }
}
