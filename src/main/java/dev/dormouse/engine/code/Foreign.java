package dev.dormouse.engine.code;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A message or an output of a program in another language. It cannot change, and no codec is
 * derived for its size. Internal.
 */
public interface Foreign {
  /** Its size as a message. */
  long bits();

  /** It as JSON, for programs. */
  JsonNode asJson();
}
