package dev.attestry.local.bench.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.local.process.Ports;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.PoolOptions;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * The physical limit: from Kafka to a signed POST of the same body, with no database, no retry and
 * no log. One thread reads and signs, and one event loop sends.
 */
public final class BareRelay {
  static final String KEYSET = "RELAY_KEYSET";
  static final String ROUTES = "RELAY_ROUTES";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int CONNECTIONS = 16 * Plan.ENDPOINTS;
  private static final int READ_AHEAD = 1_000;

  private final EventSeal seal = EventSeal.of(requireNonNull(System.getenv(KEYSET)));
  private final Map<String, RelayRoute> routes = new HashMap<>();
  private final Semaphore room = new Semaphore(READ_AHEAD);
  private final Context loop;
  private final HttpClient client;

  private BareRelay(Vertx vertx) throws GeneralSecurityException {
    loop = vertx.getOrCreateContext();
    client = vertx.createHttpClient(new PoolOptions().setHttp1MaxSize(CONNECTIONS));
    for (String line : requireNonNull(System.getenv(ROUTES)).lines().toList()) {
      String[] words = line.split(" ", -1);
      routes.put(words[0], RelayRoute.of(words[1], words[2]));
    }
  }

  /** Takes Kafka's address and a port. Each request to that port starts a pass over the topic. */
  public static void main(String[] args) throws Exception {
    Vertx vertx = Vertx.vertx();
    var relay = new BareRelay(vertx);
    var passes = new Semaphore(0);
    Map<String, Object> settings = Map.of("bootstrap.servers", args[0], "fetch.max.wait.ms", 10);
    try (var consumer =
        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      consumer.assign(
          consumer.partitionsFor(Approval.TOPIC).stream()
              .map(each -> new TopicPartition(each.topic(), each.partition()))
              .toList());
      vertx
          .createHttpServer()
          .requestHandler(
              request -> request.response().end("{}").onComplete(sent -> passes.release()))
          .listen(Integer.parseInt(args[1]), Ports.LOOPBACK);
      while (passes.tryAcquire(10, TimeUnit.MINUTES)) {
        relay.pass(consumer);
      }
    } finally {
      vertx.close();
    }
  }

  private void pass(KafkaConsumer<byte[], byte[]> consumer)
      throws IOException, GeneralSecurityException {
    consumer.seekToBeginning(consumer.assignment());
    long left = 0;
    for (var end : consumer.endOffsets(consumer.assignment()).entrySet()) {
      left += end.getValue() - consumer.position(end.getKey());
    }
    while (left > 0) {
      List<RelayRoute.Post> posts = new ArrayList<>();
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
        posts.add(prepare(record));
      }
      left -= posts.size();
      room.acquireUninterruptibly(posts.size());
      loop.runOnContext(start -> posts.forEach(this::send));
    }
  }

  private RelayRoute.Post prepare(ConsumerRecord<byte[], byte[]> record)
      throws IOException, GeneralSecurityException {
    String id = header(record, "ce_id");
    String organization = header(record, "ce_organization");
    ObjectNode data = (ObjectNode) JSON.readTree(record.value());
    data.setAll((ObjectNode) JSON.readTree(seal.open(id, data.remove("personal").asText())));
    ObjectNode body =
        JSON.createObjectNode()
            .put("id", id)
            .put("type", header(record, "ce_type"))
            .put("timestamp", header(record, "ce_time"))
            .put("livemode", Boolean.parseBoolean(header(record, "ce_livemode")))
            .put("organization_id", organization)
            .put("sequence", Long.parseLong(header(record, "ce_sequence")))
            .set("data", data);
    return requireNonNull(routes.get(organization)).sign(id, JSON.writeValueAsBytes(body));
  }

  private void send(RelayRoute.Post post) {
    client
        .request(post.options())
        .compose(request -> request.send(post.body()).compose(HttpClientResponse::end))
        .onComplete(done -> room.release());
  }

  private static String header(ConsumerRecord<byte[], byte[]> record, String name) {
    return new String(record.headers().lastHeader(name).value(), UTF_8);
  }
}
