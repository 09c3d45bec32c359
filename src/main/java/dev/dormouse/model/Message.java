package dev.dormouse.model;

/**
 * Marks a record or an enum that nodes may send.
 *
 * <p>A record's fields may be {@code boolean}, {@code int}, {@code long}, {@code double} (boxed or
 * not), {@link java.math.BigInteger}, {@code String}, enums, such records, sealed interfaces of
 * them, and {@code List}s of any of these. None may be null. A record is rebuilt from its fields on
 * its way, so its constructor must not change them a second time.
 *
 * <p>The engine encodes a message field by field, and its size is the length of that code. A whole
 * number of b bits takes b + 2⌊log₂(b + 1)⌋ + 1, an enum of k constants ⌈log₂ k⌉, and no message
 * less than 1.
 *
 * <p>A type's name is not sent, so a node hears only the type that it expects in a round. To send
 * several types in one round, let them implement one sealed interface that extends {@code Message}:
 * which of its k types was sent then costs ⌈log₂ k⌉ bits.
 */
public interface Message {}
