package dev.dormouse.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.model.Message;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CodecsTest {
  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  sealed interface Talk extends Message {}

  record Hello() implements Talk {}

  record Flag(boolean up) implements Talk {}

  record Everything(
      int small,
      long large,
      double real,
      BigInteger big,
      String text,
      Colour colour,
      Talk talk,
      List<Everything> more) {}

  private static <T> long bits(T value) {
    BitWriter counted = BitWriter.counting();
    BitWriter kept = BitWriter.keeping();
    Codecs.forValue(value).write(value, counted);
    Codecs.forValue(value).write(value, kept);
    assertThat(counted.length()).isEqualTo(kept.length());
    return counted.length();
  }

  @Property(seed = "1")
  void everyValueComesBackFromItsBits(
      @ForAll int small,
      @ForAll long large,
      @ForAll double real,
      @ForAll BigInteger big,
      @ForAll String text,
      @ForAll Colour colour) {
    Everything inner =
        new Everything(small, large, real, big.pow(3), text, colour, new Hello(), List.of());
    Everything outer =
        new Everything(
            -small, ~large, real, big, "", colour, new Flag(true), List.of(inner, inner));
    assertThat(Codecs.forValue(outer).copy(outer)).isEqualTo(outer);
  }

  @Property(seed = "2")
  void aNumberHasTheDocumentedSize(@ForAll long number) {
    int b = BigInteger.valueOf(number).abs().bitLength();
    int expected = b + 2 * (BigInteger.valueOf(b + 1L).bitLength() - 1) + 1;
    assertThat(bits(number)).isEqualTo(expected);
    assertThat(bits(BigInteger.valueOf(number))).isEqualTo(expected);
  }

  @Test
  void theChoiceOfATypeOrAConstantIsPaidFor() {
    assertThat(bits(new Hello())).isEqualTo(1);
    assertThat(bits(new Flag(false))).isEqualTo(2);
    assertThat(bits(Colour.RED)).isEqualTo(2);
  }
}
