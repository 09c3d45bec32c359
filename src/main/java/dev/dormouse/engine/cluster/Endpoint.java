package dev.dormouse.engine.cluster;

import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a JVM listens.
 *
 * @param host the name by which the others reach it
 * @param port its port, or 0 for a free one
 */
public record Endpoint(String host, int port) {
  static final String LOOPBACK = "127.0.0.1";
  private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:.]+]):(\\d{1,5})");

  /** Loopback, on a port. */
  public static Endpoint loopback(int port) {
    return new Endpoint(LOOPBACK, port);
  }

  /** Reads HOST:PORT. */
  public static Endpoint parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
      throw new InputException(
          "'" + text + "' is not of the form HOST:PORT, with a port up to 65535.");
    }
    if (!fitsAnAddress(text)) {
      throw new InputException(
          "'"
              + parts.group(1)
              + "' cannot be part of a Pekko address. A host name has only letters,"
              + " digits, hyphens and dots; give an alias or the IP address.");
    }
    // Pekko compares addresses as text, so the two names of loopback must become one.
    String host = parts.group(1).toLowerCase(Locale.ROOT);
    return new Endpoint(
        host.equals("localhost") ? LOOPBACK : host, Integer.parseInt(parts.group(2)));
  }

  private static boolean fitsAnAddress(String text) {
    try {
      return new URI("pekko://" + text).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private Optional<InetAddress> resolve() {
    try {
      return Optional.of(InetAddress.getAllByName(host)[0]);
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  boolean resolves() {
    return resolve().isPresent();
  }

  boolean isLoopback() {
    return resolve().filter(InetAddress::isLoopbackAddress).isPresent();
  }

  /**
   * Whether this is a host's own name that leads to loopback here, as Debian's does to 127.0.1.1.
   * Other hosts know another address by it.
   */
  boolean isNameForLoopback() {
    return !host.matches("[\\d.]+|\\[.*|.*(localhost|loopback).*") && isLoopback();
  }

  boolean isWildcard() {
    return resolve().filter(InetAddress::isAnyLocalAddress).isPresent();
  }

  /**
   * A free port on the address from which this machine would reach this endpoint. Sends nothing.
   */
  Endpoint nearEnd() {
    if (isLoopback()) {
      return loopback(0);
    }
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(new InetSocketAddress(host, port));
      String address = socket.getLocalAddress().getHostAddress();
      return new Endpoint(address.contains(":") ? "[" + address + "]" : address, 0);
    } catch (IOException e) {
      throw new InputException(
          "Cannot tell which address of this machine reaches " + this + ". Give --listen.", e);
    }
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
