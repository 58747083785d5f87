package dev.attestry.platform.contract;

import dev.attestry.platform.json.Json;

/** Where a session and its validation stand. */
public enum Status {
  PENDING,
  IN_PROGRESS,
  PROCESSING,
  IN_REVIEW,
  RETRY,
  APPROVED,
  REJECTED,
  CANCELLED,
  ABANDONED,
  EXPIRED;

  /** The person can still upload and submit. */
  public boolean isOpen() {
    return this == PENDING || this == IN_PROGRESS || this == RETRY;
  }

  /** Submitted: only kyc-service can move it on. */
  public boolean awaitsDecision() {
    return this == PROCESSING || this == IN_REVIEW;
  }

  /** For a refusal, which whoever holds the hosted link may read. */
  public String withoutDecision() {
    return awaitsDecision() || this == APPROVED || this == REJECTED
        ? "already submitted"
        : Json.name(this);
  }

  /** Closed by the passing of time, and reopened by a resume. */
  public boolean isLapsed() {
    return this == ABANDONED || this == EXPIRED;
  }
}
