package dev.attestry.kyc.photo;

/** What a photo's own bytes say that it is. The size is the upright one, after EXIF orientation. */
public record PhotoInfo(String mediaType, int width, int height) {}
