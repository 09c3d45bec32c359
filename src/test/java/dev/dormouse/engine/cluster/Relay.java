package dev.dormouse.engine.cluster;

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

/** Passes loopback connections on to another port, and can break them. */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicLong swallowed = new AtomicLong();
  private volatile boolean swallowing;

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
    for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
      if (swallowing) {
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
    swallowing = true;
  }

  void cutAndRestore() {
    try {
      for (Socket socket : sockets) {
        socket.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    swallowing = false;
  }

  @Override
  public void close() throws IOException {
    server.close();
    cutAndRestore();
  }
}
