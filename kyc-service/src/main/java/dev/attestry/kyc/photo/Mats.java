package dev.attestry.kyc.photo;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Mat;

/** Frees OpenCV's native buffers at the end of a block; the garbage collector cannot see them. */
public final class Mats implements AutoCloseable {
  private final List<Mat> owned = new ArrayList<>();

  public <M extends Mat> M own(M mat) {
    owned.add(mat);
    return mat;
  }

  @Override
  public void close() {
    owned.forEach(Mat::release);
  }
}
