package dev.dormouse.engine.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.dormouse.engine.actor.Systems;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a JVM talks to the others, and how long it waits for them.
 *
 * @param tls the folder of the keys, for mutual TLS
 * @param verifyHostNames whether a certificate must name the host that shows it
 * @param insecure whether plain TCP may leave loopback
 * @param joinTimeout how long to wait for the others to come
 * @param failureTimeout how long one may be out of reach
 * @param pekko the user's overrides
 */
public record Transport(
    Optional<Path> tls,
    boolean verifyHostNames,
    boolean insecure,
    Duration joinTimeout,
    Duration failureTimeout,
    Config pekko) {
  /** Refuses an address that strangers could use. */
  void guard(Endpoint endpoint) {
    if (tls.isEmpty() && !insecure && !endpoint.isLoopback()) {
      throw new InputException(
          endpoint
              + " is not a loopback address. Give --tls FOLDER for mutual TLS, or --insecure on a network that you trust.");
    }
    if (endpoint.isWildcard()) {
      throw new InputException(
          endpoint
              + " names no host. Give the name or address by which the others reach this machine.");
    }
  }

  Config configuration(Endpoint listen) {
    guard(listen);
    Map<String, String> values = new HashMap<>();
    values.put("pekko.remote.artery.canonical.hostname", listen.host());
    values.put("pekko.remote.artery.canonical.port", Integer.toString(listen.port()));
    values.put("pekko.cluster.split-brain-resolver.stable-after", failureTimeout.toMillis() + "ms");
    tls.ifPresent(folder -> addTls(folder, values));
    return ConfigFactory.parseMap(values)
        .withFallback(pekko)
        .withFallback(Systems.reference().getConfig("dormouse-internal.cluster"));
  }

  private void addTls(Path folder, Map<String, String> values) {
    String password = password(folder.resolve("password"));
    String engine = "pekko.remote.artery.ssl.config-ssl-engine.";
    values.put("pekko.remote.artery.transport", "tls-tcp");
    values.put(engine + "key-store", opens(folder.resolve("keystore.p12"), password));
    values.put(engine + "trust-store", opens(folder.resolve("truststore.p12"), password));
    Stream.of("key-store", "key", "trust-store")
        .forEach(store -> values.put(engine + store + "-password", password));
    values.put(engine + "require-mutual-authentication", "on");
    values.put(engine + "hostname-verification", Boolean.toString(verifyHostNames));
  }

  private static String password(Path file) {
    try {
      return TextFile.read(file).strip();
    } catch (InputException e) {
      throw new InputException(
          "Cannot read " + file + ", which holds the password of the TLS keys.", e);
    }
  }

  /** Pekko opens a store only when a peer comes, and would then fail without a word. */
  private static String opens(Path store, String password) {
    try {
      KeyStore.getInstance(store.toFile(), password.toCharArray());
      return store.toString();
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException("Cannot open " + store + ": " + e.getMessage() + ".", e);
    }
  }
}
