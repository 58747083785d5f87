package dev.attestry.kyc.photo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the one EXIF tag that changes what a photo shows. No other metadata is ever parsed. */
final class Exif {
  static final int UPRIGHT = 1;

  private static final int PREFIX = 0x45786966; // "Exif", then two zeros
  private static final int LITTLE_ENDIAN = 0x4949;
  private static final int TIFF_MAGIC = 42;
  private static final int ORIENTATION_TAG = 0x0112;
  private static final int ENTRY_BYTES = 12;

  private Exif() {}

  /** From 1 to 8. Broken metadata does not spoil a photo: it counts as upright. */
  static int orientation(ByteBuffer block) {
    try {
      int start = block.slice().getInt(0) == PREFIX ? 6 : 0;
      ByteBuffer tiff = block.slice(start, block.limit() - start);
      tiff.order(tiff.getChar(0) == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      return tiff.getChar(2) == TIFF_MAGIC ? inDirectory(tiff, tiff.getInt(4)) : UPRIGHT;
    } catch (IndexOutOfBoundsException broken) {
      return UPRIGHT;
    }
  }

  private static int inDirectory(ByteBuffer tiff, int directory) {
    for (int i = 0; i < tiff.getChar(directory); i++) {
      int entry = directory + 2 + i * ENTRY_BYTES;
      if (tiff.getChar(entry) == ORIENTATION_TAG) {
        int value = tiff.getChar(entry + 8);
        return value >= 1 && value <= 8 ? value : UPRIGHT;
      }
    }
    return UPRIGHT;
  }
}
