package dev.attestry.platform.notes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.event.EventType;
import dev.attestry.platform.event.Personal;
import dev.attestry.platform.topic.Topic;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WrittenNote")
public record Note(String id, @Personal String text, @Nullable ObjectNode metadata) {
  public static final EventType<Note> WRITTEN =
      new EventType<>("note.written", Topic.SESSIONS, Note.class);
}
