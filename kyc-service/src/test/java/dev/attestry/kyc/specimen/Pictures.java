package dev.attestry.kyc.specimen;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes, spoils and encodes test pictures. */
public final class Pictures {
  private Pictures() {}

  public static BufferedImage draw(
      int width, int height, Color ground, Consumer<Graphics2D> painter) {
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    canvas.setColor(ground);
    canvas.fillRect(0, 0, width, height);
    painter.accept(canvas);
    canvas.dispose();
    return picture;
  }

  /** The document on a table, turned clockwise, in a frame some times its width. */
  public static BufferedImage onTable(BufferedImage document, double degrees, double frame) {
    int side = (int) (document.getWidth() * frame);
    return draw(
        side,
        side,
        new Color(0x6B4F3A),
        canvas -> {
          canvas.rotate(Math.toRadians(degrees), side / 2.0, side / 2.0);
          canvas.drawImage(
              document, (side - document.getWidth()) / 2, (side - document.getHeight()) / 2, null);
        });
  }

  /** In perspective: the right and the bottom edge are nearer by these shares of the distance. */
  public static BufferedImage tilted(BufferedImage document, double sideways, double forwards) {
    int width = document.getWidth();
    int height = document.getHeight();
    BufferedImage photo = draw(width * 3 / 2, height * 3 / 2, Color.DARK_GRAY, canvas -> {});
    for (int y = 0; y < photo.getHeight(); y++) {
      for (int x = 0; x < photo.getWidth(); x++) {
        double u = 2.0 * x / width - 1.5;
        double v = 2.0 * y / height - 1.5;
        double nearness = 1 + sideways * u + forwards * v;
        if (Math.abs(u) < nearness && Math.abs(v) < nearness) {
          photo.setRGB(
              x,
              y,
              document.getRGB(
                  (int) ((u / nearness + 1) * (width - 1) / 2),
                  (int) ((v / nearness + 1) * (height - 1) / 2)));
        }
      }
    }
    return photo;
  }

  public static BufferedImage resized(BufferedImage picture, int width) {
    int height = picture.getHeight() * width / picture.getWidth();
    Image scaled = picture.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING);
    return draw(width, height, Color.WHITE, canvas -> canvas.drawImage(scaled, 0, 0, null));
  }

  /** Out of focus: only as much detail as a picture of the given width holds. */
  public static BufferedImage blurred(BufferedImage picture, int detail) {
    return draw(
        picture.getWidth(),
        picture.getHeight(),
        Color.WHITE,
        canvas -> {
          canvas.setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
          canvas.drawImage(
              resized(picture, detail), 0, 0, picture.getWidth(), picture.getHeight(), null);
        });
  }

  public static byte[] jpeg(BufferedImage picture) {
    return encode(
        picture,
        "jpeg",
        settings -> {
          settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          settings.setCompressionQuality(0.8f);
        });
  }

  public static byte[] progressiveJpeg(BufferedImage picture) {
    return encode(
        picture, "jpeg", settings -> settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT));
  }

  public static byte[] png(BufferedImage picture) {
    return encode(picture, "png", settings -> {});
  }

  private static byte[] encode(
      BufferedImage picture, String format, Consumer<ImageWriteParam> setUp) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    setUp.accept(settings);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
