package dev.dormouse.engine.node;

import dev.dormouse.engine.Job;
import dev.dormouse.engine.code.Codecs;
import dev.dormouse.engine.code.Foreign;
import dev.dormouse.model.Message;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a node sends or outputs can be encoded, and what it hears is of the type that it expects.
 */
final class MessageRules {
  private MessageRules() {}

  static void checkTypes(@Nullable Class<?> expected, long round, int[] ports, Message[] messages) {
    for (int i = 0; expected != null && i < messages.length; i++) {
      Class<?> actual = messages[i].getClass();
      if (actual != expected && Codecs.family(actual) != Codecs.family(expected)) {
        throw new ViolationException(
            round,
            "it expected %s but heard %s on port %s; types that share a round must share a sealed interface"
                .formatted(expected.getSimpleName(), actual.getSimpleName(), ports[i]));
      }
    }
  }

  static <T> Codecs.Size measure(T value, String role, long round) {
    try {
      return Codecs.measure(value);
    } catch (IllegalArgumentException e) {
      throw new ViolationException(round, "its " + role + " cannot be encoded: " + e.getMessage());
    }
  }

  /** A user's value is replaced by what another JVM would get, so that it means the same in all. */
  static <T> T safeToShare(Job job, T value, Codecs.Size size, String role, long round) {
    try {
      return size.changeable() || (job.watch().isPresent() && !(value instanceof Foreign))
          ? Codecs.forValue(value).copy(value)
          : value;
    } catch (IllegalArgumentException e) {
      throw new ViolationException(
          round,
          "its "
              + role
              + " "
              + value.getClass().getSimpleName()
              + " cannot travel: "
              + e.getMessage());
    }
  }

  /** What an error calls a message. A value of Python has no class of its own, so it is shown. */
  static String nameOf(Message message) {
    return message instanceof Foreign
        ? StringUtils.abbreviate(message.toString(), 60)
        : message.getClass().getSimpleName();
  }
}
