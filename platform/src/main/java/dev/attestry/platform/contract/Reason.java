package dev.attestry.platform.contract;

/** Why a check or a validation did not pass. The message never quotes personal data. */
public record Reason(String code, String message) {}
