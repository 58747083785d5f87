package dev.attestry.platform.fetch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.destination.BadDestinationException;
import dev.attestry.platform.destination.Destination;
import dev.attestry.platform.destination.DestinationPolicy;
import dev.attestry.platform.http.Bodies;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.work.Deadline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import okhttp3.ConnectionPool;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/**
 * Calls a URL that a tenant has named, and only at addresses that the policy allows. A program that
 * uses it must depend on OkHttp.
 */
public final class Fetcher {
  private static final int MOST_REDIRECTS = 5;
  private static final int MOST_ANSWER_BYTES = 64 << 10;
  private static final Duration LONGEST_LOOKUP = Duration.ofSeconds(5);
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);

  private final DestinationPolicy policy;

  /** Loaded by the first call. */
  private static final class Loaded {
    static final OkHttpClient CLIENT =
        new OkHttpClient.Builder()
            .proxy(Proxy.NO_PROXY)
            .followRedirects(false)
            .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
            .readTimeout(LONGEST_SILENCE)
            .build();
  }

  public Fetcher(DestinationPolicy policy) {
    this.policy = policy;
  }

  /** A 422 for a URL that will plainly never be called. */
  public void check(String field, String url) {
    try {
      policy.check(url);
    } catch (BadDestinationException e) {
      throw Problem.invalid(field, requireNonNull(e.getMessage()));
    }
  }

  /** Follows redirects, and judges each as it does the first URL. */
  public void download(String url, long mostBytes, Deadline deadline, OutputStream to) {
    String next = url;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      try (Response answer = call(next, new Request.Builder(), deadline)) {
        HttpUrl moved =
            answer.isRedirect()
                ? answer.request().url().resolve(requireNonNullElse(answer.header("Location"), ""))
                : null;
        if (moved == null) {
          copy(answer, mostBytes, to);
          return;
        }
        next = moved.toString();
      } catch (IOException e) {
        throw failure(e);
      }
    }
    throw new FetchException("redirects more than " + MOST_REDIRECTS + " times");
  }

  /** Returns the body of a 200. A redirect is not followed. */
  public byte[] post(String url, Map<String, String> headers, byte[] json, Deadline deadline) {
    Request.Builder request =
        new Request.Builder()
            .headers(Headers.of(headers))
            .post(RequestBody.create(json, MediaType.get("application/json")));
    try (Response answer = call(url, request, deadline)) {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      copy(answer, MOST_ANSWER_BYTES, body);
      return body.toByteArray();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private Response call(String url, Request.Builder request, Deadline deadline) throws IOException {
    Destination destination;
    try {
      destination = Destination.parse(url);
    } catch (BadDestinationException e) {
      throw refused(e);
    }
    List<InetAddress> addresses = addresses(destination);
    return Loaded.CLIENT
        .newBuilder()
        .dns(host -> addresses)
        .callTimeout(Duration.ofNanos(deadline.nanosLeft()).plusMillis(1))
        .build()
        .newCall(
            request
                .url(
                    (destination.tls() ? "https://" : "http://")
                        + destination.authority()
                        + destination.target())
                .header("User-Agent", "Attestry")
                .build())
        .execute();
  }

  private List<InetAddress> addresses(Destination destination) {
    try {
      return policy.addresses(destination).get(LONGEST_LOOKUP.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw e.getCause() instanceof BadDestinationException bad
          ? refused(bad)
          : new FetchException("has a name that does not resolve");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while resolving a name", e);
    }
  }

  private static void copy(Response answer, long mostBytes, OutputStream to) throws IOException {
    if (answer.code() != 200) {
      throw new FetchException("answered with the status " + answer.code());
    }
    InputStream body = answer.body().byteStream();
    byte[] chunk = new byte[8192];
    long size = 0;
    for (int length = body.read(chunk); length >= 0; length = body.read(chunk)) {
      size += length;
      if (size > mostBytes) {
        throw new FetchException("sent more than " + Bodies.size(mostBytes));
      }
      to.write(chunk, 0, length);
    }
  }

  private static FetchException refused(BadDestinationException cause) {
    return new FetchException("is not called, since its URL " + cause.getMessage());
  }

  private static FetchException failure(IOException cause) {
    if (cause instanceof SSLException) {
      return new FetchException("failed the TLS handshake");
    }
    return new FetchException(
        cause instanceof InterruptedIOException
            ? "took too long"
            : "could not be reached, or broke off");
  }
}
