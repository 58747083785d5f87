package dev.attestry.webhook.egress;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.NetClient;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notes what it is asked for, and tunnels to one loopback port whatever that is. */
final class LoopbackProxy {
  final List<String> asked = new CopyOnWriteArrayList<>();
  final int port;

  private final NetClient client;

  LoopbackProxy(Vertx vertx, String credentials, int receiverPort) {
    client = vertx.createNetClient();
    String expected = "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    port =
        vertx
            .createHttpServer()
            .requestHandler(
                request -> {
                  asked.add(request.method() + " " + request.uri());
                  if (!expected.equals(request.getHeader("Proxy-Authorization"))) {
                    request.response().setStatusCode(407).end();
                  } else if (request.method().equals(HttpMethod.CONNECT)) {
                    tunnel(request, receiverPort);
                  } else {
                    request.response().end(request.getHeader("Host"));
                  }
                })
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();
  }

  private void tunnel(HttpServerRequest request, int receiverPort) {
    request.pause();
    client
        .connect(receiverPort, "127.0.0.1")
        .onSuccess(
            far ->
                request
                    .toNetSocket()
                    .onSuccess(
                        near -> {
                          near.pipeTo(far);
                          far.pipeTo(near);
                        }));
  }
}
