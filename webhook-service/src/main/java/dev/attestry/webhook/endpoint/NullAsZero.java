package dev.attestry.webhook.endpoint;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells a member that is null, which removes a limit as 0 does, from one that is left out. */
final class NullAsZero extends JsonDeserializer<Integer> {
  @Override
  public Integer deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    return context.readValue(parser, Integer.class);
  }

  @Override
  public Integer getNullValue(DeserializationContext context) {
    return 0;
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return null;
  }
}
