package dev.attestry.platform.state;

import dev.attestry.platform.topic.Topic;

/** A kind of fact that one service owns and the others must know. It holds no personal data. */
public record StateKind<T extends Record>(String name, Topic topic, Class<T> value) {}
