package dev.attestry.kyc.photo;

import java.nio.ByteBuffer;

/** Walks a JPEG's segments (ITU T.81, B.1). What follows the image, such as a video, is ignored. */
final class JpegStructure {
  private static final int PROGRESSIVE_FRAME = 0xC2;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int START_OF_SCAN = 0xDA;
  private static final int APP1 = 0xE1;

  /** Encoders write about ten; each costs the decoder a pass over the whole image. */
  private static final int MAX_SCANS = 100;

  private JpegStructure() {}

  static Header read(ByteBuffer file) {
    ByteBuffer frame = null;
    int orientation = Exif.UPRIGHT;
    int scans = 0;
    int at = nextMarker(file, 2);
    while (unsigned(file, at) != END_OF_IMAGE) {
      int marker = unsigned(file, at);
      int length = file.getChar(at + 1);
      ByteBuffer segment = file.slice(at + 3, length - 2);
      if (isFrame(marker) && frame == null) {
        if (marker > PROGRESSIVE_FRAME || segment.get(0) != 8) {
          throw BadPhotoException.unsupported("Lossless, arithmetic or 12-bit JPEG");
        }
        frame = segment;
      } else if (marker == APP1 && orientation == Exif.UPRIGHT) {
        orientation = Exif.orientation(segment);
      } else if (marker == START_OF_SCAN) {
        scans++;
      }
      at = nextMarker(file, at + 1 + length);
    }
    if (frame == null || scans == 0) {
      throw BadPhotoException.damaged("JPEG", "it holds no image data");
    }
    if (scans > MAX_SCANS) {
      throw BadPhotoException.damaged("JPEG", "it has more than " + MAX_SCANS + " scans");
    }
    return new Header("image/jpeg", frame.getChar(3), frame.getChar(1), orientation, false);
  }

  /** Skips coded data with its stuffed bytes, padding and restart markers. */
  private static int nextMarker(ByteBuffer file, int from) {
    for (int at = from + 1; ; at++) {
      if (unsigned(file, at - 1) == 0xFF) {
        int code = unsigned(file, at);
        if (code >= 0xC0 && code != 0xFF && (code < 0xD0 || code > 0xD8)) {
          return at;
        }
      }
    }
  }

  private static boolean isFrame(int marker) {
    return marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
  }

  private static int unsigned(ByteBuffer file, int at) {
    return Byte.toUnsignedInt(file.get(at));
  }
}
