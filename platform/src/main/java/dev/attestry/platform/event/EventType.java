package dev.attestry.platform.event;

import dev.attestry.platform.topic.Topic;

/** A public event's name, the topic that carries it, and the shape of its data. */
public record EventType<T extends Record>(String name, Topic topic, Class<T> data) {}
