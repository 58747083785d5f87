package dev.attestry.platform.inbox;

import dev.attestry.platform.event.Event;
import dev.attestry.platform.event.EventType;
import dev.attestry.platform.topic.Topic;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Which events a service acts on. A handler runs inside the inbox's transaction and is quick. A
 * service also offers its handlers as a bean, for redriving dead letters.
 */
public final class Handlers {
  private record Kind(Topic topic, String type) {}

  private final Map<Kind, Consumer<Event>> byType = new HashMap<>();
  private final Map<Topic, Consumer<Event>> byTopic = new EnumMap<>(Topic.class);

  public <T extends Record> Handlers on(EventType<T> type, BiConsumer<Event, T> handler) {
    byType.put(
        new Kind(type.topic(), type.name()), event -> handler.accept(event, event.data(type)));
    return this;
  }

  /** For every event of the topic that has no handler of its own, unknown types included. */
  public Handlers onAny(Topic topic, Consumer<Event> handler) {
    byTopic.put(topic, handler);
    return this;
  }

  Optional<Consumer<Event>> find(Topic topic, String type) {
    return Optional.ofNullable(byType.getOrDefault(new Kind(topic, type), byTopic.get(topic)));
  }
}
