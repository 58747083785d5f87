package dev.attestry.kyc.ocr;

import dev.attestry.kyc.models.Model;
import dev.attestry.kyc.models.ModelFolder;
import dev.attestry.kyc.models.Network;
import dev.attestry.kyc.photo.GrayImage;
import dev.attestry.kyc.photo.Mats;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.RotatedRect;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Finds lines of text at any angle, with a model that marks each pixel as text or not (DBNet). */
public final class TextDetector implements AutoCloseable {
  /** The model halves its input five times. */
  private static final int STRIDE = 32;

  private final int longSide;
  private final double threshold;
  private final Network network;

  public TextDetector(ModelFolder folder) {
    Model model = folder.model("text_detector");
    longSide = (int) model.input("long_side");
    threshold = model.threshold("text");
    network = new Network(folder, model);
  }

  /**
   * The lines found, longest first.
   *
   * @param size the share of the model's full input size to work at; time goes with its square
   */
  public List<TextBox> detect(GrayImage image, double size) {
    double step = Math.max(image.width(), image.height()) / (longSide * size);
    Patch input = new Patch(padded(image.width() / step), padded(image.height() / step));
    for (int y = 0; y < input.height(); y++) {
      for (int x = 0; x < input.width(); x++) {
        input.set(x, y, image.sample((x + 0.5) * step, (y + 0.5) * step, step));
      }
    }
    FloatBuffer scores = network.run(input.pixels(), input.width(), input.height()).values();
    byte[] text = new byte[input.width() * input.height()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (scores.get(i) > threshold ? 1 : 0);
    }
    try (Mats mats = new Mats()) {
      Mat mask = mats.own(new Mat(input.height(), input.width(), CvType.CV_8U));
      mask.put(0, 0, text);
      List<MatOfPoint> outlines = new ArrayList<>();
      Imgproc.findContours(
          mask, outlines, mats.own(new Mat()), Imgproc.RETR_EXTERNAL, Imgproc.CHAIN_APPROX_SIMPLE);
      return outlines.stream()
          .map(
              outline ->
                  Imgproc.minAreaRect(mats.own(new MatOfPoint2f(mats.own(outline).toArray()))))
          .map(rectangle -> box(rectangle, step))
          .sorted(Comparator.comparingDouble(TextBox::length).reversed())
          .toList();
    }
  }

  private static int padded(double side) {
    return Math.max(1, Math.floorDiv((int) Math.round(side) + STRIDE - 1, STRIDE)) * STRIDE;
  }

  private static TextBox box(RotatedRect rectangle, double step) {
    Size size = rectangle.size;
    double angle = Math.toRadians(rectangle.angle + (size.width >= size.height ? 0 : 90));
    return new TextBox(
        new Point(rectangle.center.x + 0.5, rectangle.center.y + 0.5).times(step),
        new Point(Math.cos(angle), Math.sin(angle)),
        (Math.max(size.width, size.height) + 1) * step,
        (Math.min(size.width, size.height) + 1) * step);
  }

  @Override
  public void close() {
    network.close();
  }
}
