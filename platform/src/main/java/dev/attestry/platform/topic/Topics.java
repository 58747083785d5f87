package dev.attestry.platform.topic;

import dev.attestry.platform.settings.PlatformSettings;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.Config;

/** The names of the topics here, and which of them this program reads and writes. */
@Singleton
public final class Topics {
  private final String prefix;
  private final String service;
  private final Set<String> subscribed = new HashSet<>();

  Topics(PlatformSettings settings, Config config) {
    prefix = settings.topics().prefix();
    service = settings.service();
    for (String channel : List.of("state", "events")) {
      config
          .getOptionalValues("mp.messaging.incoming." + channel + ".topics", String.class)
          .ifPresent(subscribed::addAll);
    }
  }

  public String name(Topic topic) {
    return prefix + "." + topic.suffix();
  }

  public String deadLetters() {
    return prefix + "." + service + ".dead-letters";
  }

  public Optional<Topic> named(String name) {
    return Arrays.stream(Topic.values()).filter(topic -> name(topic).equals(name)).findFirst();
  }

  public boolean reads(Topic topic) {
    return subscribed.contains(name(topic));
  }

  public boolean writes(Topic topic) {
    return topic.isWrittenBy(service);
  }
}
