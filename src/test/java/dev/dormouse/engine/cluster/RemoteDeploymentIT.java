package dev.dormouse.engine.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.AbstractActor;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.Props;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.event.Logging;
import org.junit.jupiter.api.Test;

/** A peer on loopback asks a member to create an actor for it. */
class RemoteDeploymentIT {
  private static final CompletableFuture<String> OUTCOME = new CompletableFuture<>();

  public static final class Guest extends AbstractActor {
    @Override
    public Receive createReceive() {
      OUTCOME.complete("created");
      return receiveBuilder().build();
    }
  }

  public static final class LogReader extends AbstractActor {
    @Override
    public Receive createReceive() {
      return receiveBuilder()
          .match(Logging.Error.class, error -> OUTCOME.complete("" + error.cause()))
          .build();
    }
  }

  @Test
  void aPeerCannotCreateActors() throws Exception {
    Transport plain =
        new Transport(
            Optional.empty(),
            Optional.empty(),
            true,
            false,
            Duration.ofSeconds(20),
            Duration.ofSeconds(20),
            ConfigFactory.empty());
    try (ClusterMember member =
        new ClusterMember(plain, Endpoint.loopback(0), Optional.empty(), 1)) {
      ExtendedActorSystem classic = (ExtendedActorSystem) Adapter.toClassic(member.system());
      classic
          .eventStream()
          .subscribe(
              classic.systemActorOf(Props.create(LogReader.class), "log-reader"),
              Logging.Error.class);
      ActorSystem peer =
          ActorSystem.create(
              "peer",
              ConfigFactory.parseString(
                      """
        pekko.actor.provider = remote
        pekko.actor.deployment."/guest".remote = "%s"
        pekko.remote.use-unsafe-remote-features-outside-cluster = on
        pekko.remote.artery.canonical { hostname = "127.0.0.1", port = 0 }
        pekko.loglevel = OFF
        """
                          .formatted(member.self().address()))
                  .withFallback(ConfigFactory.load()));
      try {
        peer.actorOf(Props.create(Guest.class), "guest");
        assertThat(OUTCOME.get(30, TimeUnit.SECONDS))
            .contains("NotAllowedClassRemoteDeploymentAttempt");
      } finally {
        peer.terminate();
      }
    }
  }
}
