package dev.attestry.kyc.photo;

import dev.attestry.kyc.models.NativeLibraries;
import dev.attestry.kyc.specimen.Pictures;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

/** Small files in each accepted form: white, with the top left quarter black. */
final class Samples {
  static final int WIDTH = 64;
  static final int HEIGHT = 32;

  private Samples() {}

  static byte[] of(String form) {
    return switch (form) {
      case "jpeg" -> Pictures.jpeg(picture(BufferedImage.TYPE_INT_RGB));
      case "progressive jpeg" -> Pictures.progressiveJpeg(picture(BufferedImage.TYPE_INT_RGB));
      case "png" -> Pictures.png(picture(BufferedImage.TYPE_INT_RGB));
      case "palette png" -> Pictures.png(picture(BufferedImage.TYPE_BYTE_INDEXED));
      case "16-bit png" -> Pictures.png(picture(BufferedImage.TYPE_USHORT_GRAY));
      case "transparent png" -> Pictures.png(picture(BufferedImage.TYPE_INT_ARGB));
      case "lossy webp" -> webp(of("png"), 90);
      case "lossless webp" -> webp(of("png"), 101);
      case "transparent webp" -> webp(of("transparent png"), 90);
      default -> throw new IllegalArgumentException(form);
    };
  }

  static Stream<String> forms() {
    return Stream.of(
        "jpeg",
        "progressive jpeg",
        "png",
        "palette png",
        "16-bit png",
        "transparent png",
        "lossy webp",
        "lossless webp",
        "transparent webp");
  }

  static byte[] jpegWithOrientation(int orientation) {
    byte[] jpeg = of("jpeg");
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "011200030000000100"
                    + "0"
                    + orientation
                    + "0000"
                    + "00000000");
    return ByteBuffer.allocate(jpeg.length + exif.length)
        .put(jpeg, 0, 2)
        .put(exif)
        .put(jpeg, 2, jpeg.length - 2)
        .array();
  }

  private static BufferedImage picture(int type) {
    BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, type);
    int paper = picture.getColorModel().hasAlpha() ? 0 : Color.WHITE.getRGB();
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        picture.setRGB(x, y, x < WIDTH / 2 && y < HEIGHT / 2 ? Color.BLACK.getRGB() : paper);
      }
    }
    return picture;
  }

  private static byte[] webp(byte[] png, int quality) {
    NativeLibraries.load();
    MatOfByte webp = new MatOfByte();
    Mat pixels = Imgcodecs.imdecode(new MatOfByte(png), Imgcodecs.IMREAD_UNCHANGED);
    Imgcodecs.imencode(
        ".webp", pixels, webp, new MatOfInt(Imgcodecs.IMWRITE_WEBP_QUALITY, quality));
    return webp.toArray();
  }
}
