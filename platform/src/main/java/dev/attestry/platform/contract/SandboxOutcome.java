package dev.attestry.platform.contract;

/** The canned results that a test key can ask for. */
public enum SandboxOutcome {
  APPROVED,
  CANCELLED,
  REJECTED,
  DOCUMENT_MISMATCH,
  REGISTRY_TRANSACTION_MISMATCH,
  REGISTRY_NUMBER_MISMATCH,
  REGISTRY_UNAVAILABLE,
  REGISTRY_DATA_MISSING,
  IN_REVIEW,
  RETRY
}
