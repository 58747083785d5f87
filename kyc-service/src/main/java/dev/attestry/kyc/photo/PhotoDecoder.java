package dev.attestry.kyc.photo;

import dev.attestry.kyc.models.NativeLibraries;
import java.util.concurrent.Semaphore;
import org.opencv.core.Core;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** Decodes a photo upright, in grey and no larger than reading needs. */
public final class PhotoDecoder {
  private static final int MAX_SIDE = 4096;

  /** OpenCV's own limit. The operator's lower one applies on upload. */
  private static final long MAX_PIXELS = 1L << 30;

  /** Beyond this, four channels cost too much memory, and transparency is ignored. */
  private static final long MAX_TRANSPARENT_PIXELS = 25_000_000;

  /** Only baseline JPEG is reduced while it is decoded, so large photos take turns. */
  private static final int MEGAPIXELS_AT_ONCE = 50;

  private final Semaphore megapixels = new Semaphore(MEGAPIXELS_AT_ONCE, true);

  public PhotoDecoder() {
    NativeLibraries.load();
  }

  /** Throws {@link BadPhotoException} for what {@link Photos} refuses, and for damaged pixels. */
  public GrayImage decode(byte[] photo) {
    Header header = Photos.header(photo, MAX_PIXELS);
    int share = (int) Math.min(MEGAPIXELS_AT_ONCE, header.pixels() / 1_000_000);
    megapixels.acquireUninterruptibly(share);
    try (Mats mats = new Mats()) {
      boolean blend = header.transparent() && header.pixels() <= MAX_TRANSPARENT_PIXELS;
      Mat file = mats.own(new Mat(1, photo.length, CvType.CV_8U));
      file.put(0, 0, photo);
      Mat image =
          mats.own(Imgcodecs.imdecode(file, blend ? Imgcodecs.IMREAD_UNCHANGED : grayMode(header)));
      if (image.empty()) {
        throw BadPhotoException.damaged("image", "its pixels cannot be decoded");
      }
      shrink(image);
      if (blend) {
        flattenOnWhite(image, mats);
      }
      turnUpright(image, header);
      return GrayImage.of(image);
    } catch (CvException refused) {
      throw BadPhotoException.damaged("image", "its pixels cannot be decoded");
    } finally {
      megapixels.release(share);
    }
  }

  private static int grayMode(Header header) {
    int side = Math.max(header.width(), header.height());
    int mode = Imgcodecs.IMREAD_GRAYSCALE;
    if (header.mediaType().equals("image/jpeg") && side > MAX_SIDE) {
      mode =
          side > 2 * MAX_SIDE
              ? Imgcodecs.IMREAD_REDUCED_GRAYSCALE_4
              : Imgcodecs.IMREAD_REDUCED_GRAYSCALE_2;
    }
    return mode | Imgcodecs.IMREAD_IGNORE_ORIENTATION;
  }

  private static void shrink(Mat image) {
    double scale = (double) MAX_SIDE / Math.max(image.cols(), image.rows());
    if (scale < 1) {
      Size size = new Size(Math.max(1, image.cols() * scale), Math.max(1, image.rows() * scale));
      Imgproc.resize(image, image, size, 0, 0, Imgproc.INTER_AREA);
    }
  }

  /** Transparent pixels are mostly stored as black, which would swallow black print. */
  private static void flattenOnWhite(Mat image, Mats mats) {
    if (image.depth() == CvType.CV_16U) {
      image.convertTo(image, CvType.CV_8U, 1 / 257.0);
    }
    if (image.channels() == 4) {
      Mat alpha = mats.own(new Mat());
      Core.extractChannel(image, alpha, 3);
      Imgproc.cvtColor(image, image, Imgproc.COLOR_BGRA2GRAY);
      Core.bitwise_not(image, image);
      Core.multiply(image, alpha, image, 1 / 255.0);
      Core.bitwise_not(image, image);
    } else if (image.channels() == 3) {
      Imgproc.cvtColor(image, image, Imgproc.COLOR_BGR2GRAY);
    }
  }

  private static void turnUpright(Mat image, Header header) {
    if (header.transposed()) {
      Core.transpose(image, image);
    }
    switch (header.orientation()) {
      case 2, 6 -> Core.flip(image, image, 1);
      case 3, 7 -> Core.flip(image, image, -1);
      case 4, 8 -> Core.flip(image, image, 0);
      default -> {}
    }
  }
}
