package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how a coordinator or a worker listens. */
final class NetworkOptions {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "This JVM's address in the cluster. Default: loopback.")
  @Nullable String listen;

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description = "The address to bind, if it differs from --listen, as behind NAT.")
  @Nullable String bind;

  @Option(
      names = "--tls",
      paramLabel = "FOLDER",
      description = "Keys for mutual TLS; see docs/cluster.md.")
  @Nullable String tls;

  @Option(names = "--insecure", description = "Allow plain TCP beyond loopback.")
  boolean insecure;

  Settings apply(Settings settings) {
    Settings changed = Keys.LISTEN.set(settings, listen);
    changed = Keys.BIND.set(changed, bind);
    changed = Keys.TLS.set(changed, tls);
    return insecure ? Keys.INSECURE.set(changed, "true") : changed;
  }
}
