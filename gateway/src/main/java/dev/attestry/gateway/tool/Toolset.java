package dev.attestry.gateway.tool;

/** The groups in which tools are switched on. */
public enum Toolset {
  IDENTITY,
  ORG,
  SESSIONS,
  IDENTITIES,
  CASES,
  FINDINGS,
  CHECKS,
  WORKFLOWS,
  LISTS,
  /** Never on unless it is named. */
  DESTRUCTIVE
}
