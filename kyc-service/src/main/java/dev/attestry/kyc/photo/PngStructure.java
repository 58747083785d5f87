package dev.attestry.kyc.photo;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Walks a PNG's chunks and verifies the checksums of those that carry the image. */
final class PngStructure {
  private static final int FIRST_CHUNK = 8;
  private static final int COLOUR_TYPE = 25;
  private static final int ALPHA_BIT = 4;

  private PngStructure() {}

  static Header read(ByteBuffer file) {
    if (!type(file, FIRST_CHUNK).equals("IHDR")) {
      throw BadPhotoException.damaged("PNG", "its header is missing");
    }
    boolean transparent = (file.get(COLOUR_TYPE) & ALPHA_BIT) != 0;
    boolean hasData = false;
    int orientation = Exif.UPRIGHT;
    int at = FIRST_CHUNK;
    String type;
    do {
      type = type(file, at);
      ByteBuffer data = file.slice(at + 8, file.getInt(at));
      // A capital first letter marks a critical chunk.
      if (Character.isUpperCase(type.charAt(0))) {
        verify(file, at, data.limit());
      }
      hasData |= type.equals("IDAT");
      transparent |= type.equals("tRNS");
      if (type.equals("eXIf")) {
        orientation = Exif.orientation(data);
      }
      at += data.limit() + 12;
    } while (!type.equals("IEND"));
    if (!hasData) {
      throw BadPhotoException.damaged("PNG", "it holds no image data");
    }
    return new Header("image/png", file.getInt(16), file.getInt(20), orientation, transparent);
  }

  private static void verify(ByteBuffer file, int chunk, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(file.slice(chunk + 4, length + 4));
    if ((int) checksum.getValue() != file.getInt(chunk + 8 + length)) {
      throw BadPhotoException.damaged("PNG", "a checksum is wrong");
    }
  }

  private static String type(ByteBuffer file, int chunk) {
    return StandardCharsets.ISO_8859_1.decode(file.slice(chunk + 4, 4)).toString();
  }
}
