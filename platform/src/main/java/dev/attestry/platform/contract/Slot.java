package dev.attestry.platform.contract;

/** What a file is meant to show. */
public enum Slot {
  DOCUMENT_FRONT,
  DOCUMENT_BACK
}
