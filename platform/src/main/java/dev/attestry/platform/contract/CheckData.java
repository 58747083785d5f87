package dev.attestry.platform.contract;

/** The data of {@code kyc.check_completed}. */
public record CheckData(String sessionId, String validationId, int attempt, Check check) {}
