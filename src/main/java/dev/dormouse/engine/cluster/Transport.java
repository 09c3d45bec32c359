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
 * @param bind the address to bind, if it is not the one by which the others reach this JVM
 * @param tls the folder of the keys, for mutual TLS
 * @param verifyHostNames whether a certificate must name the host that shows it
 * @param insecure whether plain TCP may leave loopback
 * @param joinTimeout how long to wait for the others to come
 * @param failureTimeout how long one may be out of reach
 * @param pekko the user's overrides
 */
public record Transport(
    Optional<Endpoint> bind,
    Optional<Path> tls,
    boolean verifyHostNames,
    boolean insecure,
    Duration joinTimeout,
    Duration failureTimeout,
    Config pekko) {
  private static final String BIND = "pekko.remote.artery.bind.";

  /** How long a link may be silent. */
  Duration deadline() {
    return failureTimeout.plusSeconds(5);
  }

  private void requireConsent(Endpoint endpoint) {
    if (tls.isEmpty() && !insecure && !endpoint.isLoopback()) {
      throw new InputException(
          endpoint
              + " is not a loopback address. Give --tls FOLDER for mutual TLS,"
              + " or --insecure on a network that you trust.");
    }
  }

  /** Refuses an address that strangers could use, or that nobody could. */
  void guard(Endpoint endpoint) {
    requireConsent(endpoint);
    if (endpoint.isWildcard()) {
      throw new InputException(
          endpoint
              + " names no host. Give the name or address by which the"
              + " others reach this machine, and any other to --bind.");
    }
  }

  /**
   * The address to bind, if it is not the one that is listened on. With keys or consent, a name
   * that leads to loopback is meant for other hosts.
   */
  Optional<Endpoint> bound(Endpoint listen) {
    return bind.or(
        () ->
            Optional.of(new Endpoint("0.0.0.0", listen.port()))
                .filter(all -> (tls.isPresent() || insecure) && listen.isNameForLoopback()));
  }

  /** What a user should know of such a name. */
  Optional<String> noteOn(Endpoint listen) {
    return Optional.of("The name " + listen.host() + " leads to loopback on this machine, so ")
        .filter(start -> bind.isEmpty() && listen.isNameForLoopback())
        .map(
            start ->
                start
                    + (bound(listen).isPresent()
                        ? "this JVM listens on all its addresses. Give --bind to choose one."
                        : "no other host can connect. For that, give --tls or --insecure."));
  }

  Config configuration(Endpoint listen) {
    guard(listen);
    Map<String, String> values = new HashMap<>();
    values.put("pekko.remote.artery.canonical.hostname", listen.host());
    values.put("pekko.remote.artery.canonical.port", Integer.toString(listen.port()));
    bound(listen)
        .ifPresent(
            bound -> {
              if ((bound.port() == 0) != (listen.port() == 0)) {
                throw new InputException(
                    "--bind "
                        + bound
                        + " needs a --listen that says which host and port lead to it. Only both ports may be 0.");
              }
              values.put(BIND + "hostname", bound.host());
              values.put(BIND + "port", Integer.toString(bound.port()));
            });
    tls.ifPresent(folder -> addTls(folder, values));
    Config config =
        ConfigFactory.parseMap(values)
            .withFallback(pekko)
            .withFallback(Systems.reference().getConfig("dormouse-internal.cluster"));
    // A pekko block can set the bound address too.
    if (config.hasPath(BIND + "hostname") && !config.getString(BIND + "hostname").isEmpty()) {
      requireConsent(new Endpoint(config.getString(BIND + "hostname"), bind.orElse(listen).port()));
    }
    return config;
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
