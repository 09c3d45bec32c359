package dev.dormouse.engine.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/** Passes loopback connections on to another port, and can break them. */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicLong swallowed = new AtomicLong();

  /** Picks connections by the bytes with which they began. */
  private volatile Predicate<String> swallowing = opening -> false;

  Relay(int target) throws IOException {
    background(
        () -> {
          while (!server.isClosed()) {
            Socket near = server.accept();
            background(() -> connect(near, target));
          }
          return true;
        });
  }

  private boolean connect(Socket near, int target) throws IOException {
    try (near;
        Socket far = new Socket(InetAddress.getLoopbackAddress(), target)) {
      sockets.addAll(List.of(near, far));
      far.setTcpNoDelay(true);
      background(() -> pump(far, near));
      return pump(near, far);
    }
  }

  private boolean pump(Socket from, Socket to) throws IOException {
    byte[] buffer = new byte[65_536];
    String opening = "";
    for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
      if (opening.length() < 65_536) {
        opening += new String(buffer, 0, count, ISO_8859_1);
      }
      if (swallowing.test(opening)) {
        swallowed.addAndGet(count);
      } else {
        to.getOutputStream().write(buffer, 0, count);
      }
    }
    return true;
  }

  /** A task ends when its socket is closed. */
  private static void background(Callable<Boolean> task) {
    Thread thread = new Thread(new FutureTask<>(task));
    thread.setDaemon(true);
    thread.start();
  }

  int port() {
    return server.getLocalPort();
  }

  long swallowed() {
    return swallowed.get();
  }

  void swallow() {
    swallowing = opening -> true;
  }

  /**
   * Swallows the data that one JVM sends. Artery's fifth byte names the stream, and 1 has the
   * heartbeats.
   */
  void swallowDataFrom(String address) {
    swallowing = opening -> opening.contains(address + "#") && opening.charAt(4) != 1;
  }

  void cutAndRestore() {
    try {
      for (Socket socket : sockets) {
        socket.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    swallowing = opening -> false;
  }

  @Override
  public void close() {
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    cutAndRestore();
  }
}
