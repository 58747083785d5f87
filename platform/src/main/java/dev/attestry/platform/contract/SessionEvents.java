package dev.attestry.platform.contract;

import dev.attestry.platform.event.EventType;
import dev.attestry.platform.topic.Topic;

/** What session-service announces, keyed by session id. */
public final class SessionEvents {
  public static final EventType<SessionData> CREATED = type("created");
  public static final EventType<SessionData> STARTED = type("started");
  public static final EventType<SessionData> PAGE_VISITED = type("page_visited");
  public static final EventType<SessionData> STEP_STARTED = type("step_started");
  public static final EventType<SessionData> CONTACT_VERIFIED = type("contact_verified");
  public static final EventType<SessionData> SUBMITTED = type("submitted");
  public static final EventType<SessionData> COMPLETED = type("completed");
  public static final EventType<SessionData> CANCELLED = type("cancelled");
  public static final EventType<SessionData> ABANDONED = type("abandoned");
  public static final EventType<SessionData> EXPIRED = type("expired");
  public static final EventType<SessionData> RESUMED = type("resumed");
  public static final EventType<SessionData> REDACTED = type("redacted");

  private SessionEvents() {}

  private static EventType<SessionData> type(String name) {
    return new EventType<>("session." + name, Topic.SESSIONS, SessionData.class);
  }
}
