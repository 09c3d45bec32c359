package dev.dormouse.cli;

import static dev.dormouse.cli.SettingOptions.override;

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
    Settings placed =
        override(
            override(override(settings, "cluster.listen", listen), "cluster.bind", bind),
            "cluster.tls",
            tls);
    return insecure ? placed.with("cluster.insecure", "true") : placed;
  }
}
