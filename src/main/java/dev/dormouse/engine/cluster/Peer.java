package dev.dormouse.engine.cluster;

import org.apache.pekko.cluster.UniqueAddress;

/**
 * One incarnation of a JVM in the cluster.
 *
 * @param address its Pekko address
 * @param uid tells it from an earlier JVM at the same address
 */
record Peer(String address, long uid) {
  static Peer of(UniqueAddress member) {
    return new Peer(member.address().toString(), member.longUid());
  }

  static Peer fromKey(String key) {
    int split = key.lastIndexOf('#');
    return new Peer(key.substring(0, split), Long.parseLong(key.substring(split + 1)));
  }

  String key() {
    return address + "#" + uid;
  }

  String inboundName() {
    return "inbound" + uid;
  }

  @Override
  public String toString() {
    return address.substring(address.indexOf('@') + 1);
  }
}
