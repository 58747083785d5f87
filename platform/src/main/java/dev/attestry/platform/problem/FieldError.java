package dev.attestry.platform.problem;

/** What is wrong with one member or parameter, named as the caller wrote it. */
public record FieldError(String field, String message) {}
