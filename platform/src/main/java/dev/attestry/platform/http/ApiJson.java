package dev.attestry.platform.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.attestry.platform.json.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Responses are spelt like events. */
@Singleton
final class ApiJson implements ObjectMapperCustomizer {
  @Override
  public void customize(ObjectMapper mapper) {
    Json.spelling(mapper);
  }
}
