package dev.attestry.kyc.photo;

/**
 * What decoding needs to know beforehand.
 *
 * @param width as stored, before the orientation is applied
 * @param orientation the EXIF value, 1 to 8
 */
record Header(String mediaType, int width, int height, int orientation, boolean transparent) {
  long pixels() {
    return (long) width * height;
  }

  boolean transposed() {
    return orientation >= 5;
  }
}
