package dev.dormouse.algorithm.mis;

import dev.dormouse.model.Message;

/** Tells a neighbour that the sender is in the MIS. */
enum Joined implements Message {
  JOINED
}
