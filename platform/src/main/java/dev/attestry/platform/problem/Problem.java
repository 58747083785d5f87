package dev.attestry.platform.problem;

import static java.util.Objects.requireNonNull;

import dev.attestry.platform.json.Json;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A refusal that the caller can act on. Thrown anywhere, it becomes an RFC 9457 answer. */
public final class Problem extends RuntimeException {
  public static final String MEDIA_TYPE = "application/problem+json";

  private final int status;
  private final String code;
  private final List<FieldError> errors;
  private final Map<String, String> headers = new LinkedHashMap<>();

  /** The code is stable and meant for programs; the detail names the cause for people. */
  public Problem(int status, String code, String detail) {
    this(status, code, detail, List.of());
  }

  public Problem(int status, String code, String detail, List<FieldError> errors) {
    super(detail, null, false, false);
    this.status = status;
    this.code = code;
    this.errors = errors;
  }

  /** Also the answer for what belongs to another tenant. */
  public static Problem notFound(String kind, String id) {
    return new Problem(404, "not_found", "There is no %s with the id %s.".formatted(kind, id));
  }

  public static Problem conflict(String code, String detail) {
    return new Problem(409, code, detail);
  }

  /** The message continues the field's name: "must be at most 100". */
  public static Problem invalid(String field, String message) {
    return invalid(List.of(new FieldError(field, message)));
  }

  public static Problem invalid(List<FieldError> errors) {
    String detail =
        errors.stream()
            .map(error -> error.field() + " " + error.message())
            .collect(Collectors.joining("; ", "", "."));
    return new Problem(422, "invalid_request", detail, errors);
  }

  /** A 422 with a code of its own, about one field. */
  public static Problem unprocessable(String code, String field, String detail) {
    return new Problem(422, code, detail, List.of(new FieldError(field, detail)));
  }

  public static Problem unavailable(String detail) {
    return new Problem(503, "temporarily_unavailable", detail).withHeader("Retry-After", "1");
  }

  public Problem withHeader(String name, String value) {
    headers.put(name, value);
    return this;
  }

  public int status() {
    return status;
  }

  public String code() {
    return code;
  }

  /** Answers from a Vert.x route, where no exception mapper runs. */
  public void send(HttpServerResponse response) {
    headers.forEach(response::putHeader);
    var unused =
        response
            .setStatusCode(status)
            .putHeader("Content-Type", MEDIA_TYPE)
            .end(Buffer.buffer(body(response)));
  }

  Response toResponse(HttpServerResponse response) {
    Response.ResponseBuilder answer = Response.status(status).type(MEDIA_TYPE);
    headers.forEach(answer::header);
    return answer.entity(body(response)).build();
  }

  private byte[] body(HttpServerResponse response) {
    return Json.write(
        new ProblemDocument(
            "about:blank",
            HttpResponseStatus.valueOf(status).reasonPhrase(),
            status,
            code,
            requireNonNull(getMessage()),
            errors,
            response.headers().get("X-Request-Id")));
  }
}
