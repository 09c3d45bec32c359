package dev.dormouse.engine.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.actor.Systems;
import dev.dormouse.graph.InputException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.pekko.actor.AddressFromURIString;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.apache.pekko.cluster.typed.Subscribe;

/** One JVM's place in the cluster: its membership, its links, and a queue of what happens to it. */
final class ClusterMember implements AutoCloseable {
  static final Props DISPATCHER =
      DispatcherSelector.fromConfig("pekko.remote.default-remote-dispatcher");
  private static final String COORDINATOR = "coordinator";

  private final ActorSystem<Void> system;
  private final Cluster cluster;
  private final Peer self;
  private final BlockingQueue<Supplier<Event>> events = new LinkedBlockingQueue<>();
  private final LinkWatch deadlines;
  private final Executor vertexThreads;
  private final Map<Peer, ActorRef<Outbound.Command>> links = new ConcurrentHashMap<>();
  private volatile ClassLoader loader = ClusterMember.class.getClassLoader();
  private volatile Consumer<Letter> express = letter -> {};

  /** Listens, and joins the given coordinator or becomes one. */
  ClusterMember(Transport transport, Endpoint listen, Optional<Endpoint> coordinator, int threads) {
    Config role =
        ConfigFactory.parseMap(
            Map.of("pekko.cluster.roles", List.of(coordinator.isEmpty() ? COORDINATOR : "worker")));
    system =
        start(
            role.withFallback(transport.configuration(listen)),
            transport.bind().orElse(listen),
            threads);
    cluster = Cluster.get(system);
    self = Peer.of(cluster.selfMember().uniqueAddress());
    vertexThreads = system.dispatchers().lookup(Systems.VERTEX_DISPATCHER);
    deadlines = new LinkWatch(transport.deadline(), peer -> post(new Event.Silent(peer)));
    system
        .scheduler()
        .scheduleWithFixedDelay(
            LinkWatch.BEAT, LinkWatch.BEAT, deadlines::beat, system.executionContext());
    system.getWhenTerminated().whenComplete((done, error) -> post(new Event.Stopped()));
    system.systemActorOf(Inbound.create(this::receive), self.inboundName(), DISPATCHER);
    ActorRef<ClusterEvent.MemberEvent> listener =
        system.systemActorOf(Behaviors.receiveMessage(this::onMember), "members", Props.empty());
    cluster.subscriptions().tell(Subscribe.create(listener, ClusterEvent.MemberEvent.class));
    String seed =
        coordinator
            .map(endpoint -> "pekko://" + Systems.NAME + "@" + endpoint)
            .orElse(self.address());
    cluster.manager().tell(new JoinSeedNodes(List.of(AddressFromURIString.parse(seed))));
  }

  private static ActorSystem<Void> start(Config config, Endpoint listen, int threads) {
    try {
      return Systems.start(config, threads);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new EngineException(
          "Cannot listen on "
              + listen
              + ": the port is taken, or the address is not this machine's.",
          e);
    }
  }

  private Behavior<ClusterEvent.MemberEvent> onMember(ClusterEvent.MemberEvent event) {
    Peer peer = Peer.of(event.member().uniqueAddress());
    if (event instanceof ClusterEvent.MemberUp) {
      post(new Event.Joined(peer, event.member().hasRole(COORDINATOR)));
    } else if (event instanceof ClusterEvent.MemberDowned
        || event instanceof ClusterEvent.MemberRemoved) {
      deadlines.forget(peer);
      Optional.ofNullable(links.get(peer)).ifPresent(link -> link.tell(new Outbound.Close()));
      post(peer.equals(self) ? new Event.Stopped() : new Event.Gone(peer));
    }
    return Behaviors.same();
  }

  /**
   * This thread also carries every link's beats, so it leaves decoding to those who want the
   * letters.
   */
  private void receive(Peer from, List<byte[]> letters) {
    deadlines.heard(from);
    linkTo(from);
    List<byte[]> urgent = new ArrayList<>();
    for (byte[] letter : letters) {
      if (LetterCodec.isExpress(letter)) {
        urgent.add(letter);
      } else {
        events.add(() -> read(from, letter));
      }
    }
    if (!urgent.isEmpty()) {
      vertexThreads.execute(() -> urgent.forEach(letter -> deliver(read(from, letter))));
    }
  }

  private Event read(Peer from, byte[] letter) {
    try {
      return new Event.Received(from, LetterCodec.decode(letter, loader));
    } catch (Throwable e) {
      return new Event.Failed(
          e instanceof OutOfMemoryError full
              ? HeapReserve.exhausted(full)
              : new IllegalStateException("a letter from " + from + " cannot be read: " + e, e));
    }
  }

  private void deliver(Event event) {
    if (event instanceof Event.Received received) {
      express.accept(received.letter());
    } else {
      post(event);
    }
  }

  /** Reports {@link Event.Silent} once the link from a peer passes its deadline. */
  void watch(Peer peer) {
    linkTo(peer);
    deadlines.watch(peer);
  }

  /** Looks for the classes in letters where a job's algorithm came from. */
  void expect(Job job) {
    loader = job.algorithm().getClass().getClassLoader();
  }

  /** Hands letters for slices and the clock to a receiver, on a thread of the vertices. */
  void route(Consumer<Letter> receiver) {
    express = receiver;
  }

  /** Sends a letter, in order and exactly once while the peer lives. */
  void send(Peer to, Letter letter) {
    send(to, letter, false);
  }

  /** The same, for a letter that may wait for the next. Returns its size in bytes. */
  int send(Peer to, Letter letter, boolean mayWait) {
    byte[] bytes = LetterCodec.encode(letter);
    linkTo(to).tell(new Outbound.Send(ByteBuffer.wrap(bytes), mayWait));
    return Integer.BYTES + bytes.length;
  }

  private ActorRef<Outbound.Command> linkTo(Peer to) {
    return links.computeIfAbsent(to, this::open);
  }

  private ActorRef<Outbound.Command> open(Peer to) {
    ActorRef<ConsumerController.Command<byte[]>> inbound =
        ActorRefResolver.get(system).resolveActorRef(to.address() + "/system/" + to.inboundName());
    return system.systemActorOf(Outbound.create(self, inbound), "outbound" + to.uid(), DISPATCHER);
  }

  /**
   * Takes a peer out of the cluster. Only the coordinator does so. Pekko goes by the address, where
   * a successor may be listening by now.
   */
  void down(Peer peer) {
    for (Member known : cluster.state().getMembers()) {
      if (Peer.of(known.uniqueAddress()).equals(peer)) {
        cluster.manager().tell(new Down(known.address()));
      }
    }
  }

  void post(Event event) {
    events.add(() -> event);
  }

  /** The next event, however long it takes. The links' deadlines see to it that one comes. */
  Event take() {
    return poll(Duration.ofDays(365_000)).orElseThrow();
  }

  /** The next event, if one comes in time. */
  Optional<Event> poll(Duration patience) {
    try {
      return Optional.ofNullable(events.poll(patience.toMillis(), TimeUnit.MILLISECONDS))
          .map(Supplier::get);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new EngineException("The run was interrupted.", e);
    }
  }

  /** A time that counts down from now. */
  static Supplier<Duration> countdown(Duration time) {
    long start = System.nanoTime();
    return () -> time.minusNanos(System.nanoTime() - start);
  }

  ActorSystem<Void> system() {
    return system;
  }

  Peer self() {
    return self;
  }

  @Override
  public void close() {
    Systems.stop(system);
  }
}
