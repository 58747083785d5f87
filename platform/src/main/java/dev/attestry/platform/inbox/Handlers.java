package dev.attestry.platform.inbox;

import dev.attestry.platform.event.Event;
import dev.attestry.platform.event.EventType;
import dev.attestry.platform.topic.Topic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Which events a service acts on. A handler runs inside the inbox's transaction and is quick. A
 * service also offers its handlers as a bean, for redriving dead letters.
 */
public final class Handlers {
  private record Kind(Topic topic, String type) {}

  private final Map<Kind, Consumer<Event>> byType = new HashMap<>();
  private final Set<Topic> wholeTopics = EnumSet.noneOf(Topic.class);
  private final List<Consumer<List<Event>>> atEndOfBatch = new ArrayList<>();

  public <T extends Record> Handlers on(EventType<T> type, BiConsumer<Event, T> handler) {
    byType.put(
        new Kind(type.topic(), type.name()), event -> handler.accept(event, event.data(type)));
    return this;
  }

  /** For all of a batch's new events of these topics at once, in order, after the others ran. */
  public Handlers onBatch(Set<Topic> topics, Consumer<List<Event>> handler) {
    wholeTopics.addAll(topics);
    atEndOfBatch.add(
        events -> {
          List<Event> wanted = events.stream().filter(e -> topics.contains(e.topic())).toList();
          if (!wanted.isEmpty()) {
            handler.accept(wanted);
          }
        });
    return this;
  }

  void endBatch(List<Event> handled) {
    atEndOfBatch.forEach(handler -> handler.accept(handled));
  }

  Optional<Consumer<Event>> find(Topic topic, String type) {
    Consumer<Event> onlyInTheBatch = wholeTopics.contains(topic) ? event -> {} : null;
    return Optional.ofNullable(byType.getOrDefault(new Kind(topic, type), onlyInTheBatch));
  }
}
