package dev.attestry.kyc.photo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Walks a WebP's chunks (RFC 9649). The size is the coded image's, which is what gets decoded. */
final class WebpStructure {
  private static final int FOURTEEN_BITS = 0x3FFF;

  private WebpStructure() {}

  static Header read(ByteBuffer whole) {
    ByteBuffer file =
        whole
            .slice(0, whole.order(ByteOrder.LITTLE_ENDIAN).getInt(4) + 8)
            .order(ByteOrder.LITTLE_ENDIAN);
    int width = 0;
    int height = 0;
    int orientation = Exif.UPRIGHT;
    boolean transparent = false;
    int at = 12;
    while (at < file.limit()) {
      ByteBuffer data = file.slice(at + 8, file.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN);
      switch (StandardCharsets.ISO_8859_1.decode(file.slice(at, 4)).toString()) {
        case "VP8 " -> {
          width = Math.max(width, data.getChar(6) & FOURTEEN_BITS);
          height = Math.max(height, data.getChar(8) & FOURTEEN_BITS);
        }
        case "VP8L" -> {
          int bits = data.getInt(1);
          width = Math.max(width, (bits & FOURTEEN_BITS) + 1);
          height = Math.max(height, ((bits >> 14) & FOURTEEN_BITS) + 1);
          transparent |= ((bits >> 28) & 1) == 1;
        }
        case "ALPH" -> transparent = true;
        case "EXIF" -> orientation = Exif.orientation(data);
        case "ANIM" -> throw BadPhotoException.unsupported("Animated WebP");
        default -> {}
      }
      at += 8 + data.limit() + data.limit() % 2;
    }
    return new Header("image/webp", width, height, orientation, transparent);
  }
}
