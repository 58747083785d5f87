package dev.attestry.gateway.docs;

/** The AsyncAPI document. Its file is written for the default topic prefix. */
final class EventDocument {
  private static final String ADDRESS = "address: \"";

  private EventDocument() {}

  static String yaml(String topicPrefix) {
    return BundledText.read("asyncapi.yaml")
        .replace(ADDRESS + "attestry.", ADDRESS + topicPrefix + ".");
  }
}
