package dev.attestry.platform.http;

import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/**
 * Takes over from Jackson for every record that a route has as its body, whatever its declared
 * type.
 */
@Provider
@Consumes(MediaType.WILDCARD)
@Priority(1)
public final class RequestReader implements MessageBodyReader<Record> {
  /** Looked up late: providers are made before the settings exist. */
  private final Instance<RequestBodies> bodies;

  RequestReader(Instance<RequestBodies> bodies) {
    this.bodies = bodies;
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
    return type.isRecord();
  }

  @Override
  public Record readFrom(
      Class<Record> type,
      Type genericType,
      Annotation[] annotations,
      MediaType mediaType,
      MultivaluedMap<String, String> headers,
      InputStream body) {
    return bodies.get().read(body, headers.getFirst("Content-Length"), type);
  }
}
