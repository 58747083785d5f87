package dev.attestry.kyc.photo;

import java.util.Locale;

/** The test that every upload passes. It decodes nothing and needs no native library. */
public final class Photos {
  private Photos() {}

  /**
   * Tells a whole JPEG, PNG or WebP by its content.
   *
   * @throws BadPhotoException for anything else, and for more than {@code maxPixels}
   */
  public static PhotoInfo inspect(byte[] bytes, long maxPixels) {
    Header header = header(bytes, maxPixels);
    return header.transposed()
        ? new PhotoInfo(header.mediaType(), header.height(), header.width())
        : new PhotoInfo(header.mediaType(), header.width(), header.height());
  }

  static Header header(byte[] bytes, long maxPixels) {
    if (bytes.length == 0) {
      throw new BadPhotoException(BadPhotoException.Kind.EMPTY, "The file is empty.");
    }
    Header header = FileFormat.of(bytes).orElseThrow(Photos::notAnImage).header(bytes);
    if (header.pixels() > maxPixels) {
      throw new BadPhotoException(
          BadPhotoException.Kind.TOO_MANY_PIXELS,
          String.format(
              Locale.ROOT,
              "The photo has %d x %d pixels; the limit is %,d in all.",
              header.width(),
              header.height(),
              maxPixels));
    }
    return header;
  }

  private static BadPhotoException notAnImage() {
    return new BadPhotoException(
        BadPhotoException.Kind.NOT_AN_IMAGE,
        "The file is not an image. Send a JPEG, PNG or WebP photo.");
  }
}
