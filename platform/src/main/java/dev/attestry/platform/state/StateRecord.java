package dev.attestry.platform.state;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** The value of a record on a state topic: always whole, and newer the higher its version. */
public record StateRecord(String kind, String id, long version, ObjectNode value) {}
