package dev.attestry.kyc.models;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.nio.FloatBuffer;
import java.util.Map;

/** An ONNX image model. Any number of threads may run it; each run stays on its caller's thread. */
public final class Network implements AutoCloseable {
  /** A result: its values in row-major order, and the length of its last dimension. */
  public record Output(FloatBuffer values, int columns) {}

  private static final int CHANNELS = 3;

  private final Model model;
  private final float mean;
  private final float scale;
  private final OrtSession session;

  public Network(ModelFolder folder, Model model) {
    this.model = model;
    mean = (float) model.input("mean");
    scale = (float) model.input("scale");
    byte[] weights = folder.verifiedBytes(model);
    NativeLibraries.load();
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      options.setInterOpNumThreads(1);
      // Input sizes vary, and an arena would keep the memory of the largest for good.
      options.setCPUArenaAllocator(false);
      options.setMemoryPatternOptimization(false);
      session = OrtEnvironment.getEnvironment().createSession(weights, options);
    } catch (OrtException e) {
      throw new IllegalStateException(model.file() + " cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** Runs the model on grey pixels from 0 to 255, given to all three channels. */
  public Output run(float[] gray, int width, int height) {
    float[] input = new float[CHANNELS * gray.length];
    for (int i = 0; i < gray.length; i++) {
      input[i] = (gray[i] - mean) / scale;
    }
    for (int channel = 1; channel < CHANNELS; channel++) {
      System.arraycopy(input, 0, input, channel * gray.length, gray.length);
    }
    long[] shape = {1, CHANNELS, height, width};
    try (OnnxTensor tensor =
            OnnxTensor.createTensor(
                OrtEnvironment.getEnvironment(), FloatBuffer.wrap(input), shape);
        OrtSession.Result result =
            session.run(Map.of(session.getInputNames().iterator().next(), tensor))) {
      OnnxTensor output = (OnnxTensor) result.get(0);
      long[] dimensions = output.getInfo().getShape();
      return new Output(output.getFloatBuffer(), (int) dimensions[dimensions.length - 1]);
    } catch (OrtException e) {
      throw new IllegalStateException(model.file() + " failed to run: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException(model.file() + " failed to close", e);
    }
  }
}
