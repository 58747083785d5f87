package dev.attestry.kyc.specimen;

import dev.attestry.kyc.mrz.MrzField;
import dev.attestry.kyc.mrz.MrzFormat;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;

/** Redraws the pictures that the repository holds. Its argument is the repository's root. */
public final class CommittedPictures {
  private CommittedPictures() {}

  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    Specimen passport = Specimen.PASSPORT;
    Specimen card = passport.as(MrzFormat.TD1).numbered("ID5820374");
    write(
        root.resolve("kyc-service/src/main/resources/dev/attestry/kyc/zone/ocr-b.png"),
        Pictures.png(glyphSheet()));
    write(
        root.resolve("deploy/local/src/main/resources/specimens/passport.jpg"),
        Pictures.jpeg(passport.picture()));
    Specimen minor =
        new Specimen(
            MrzFormat.TD3,
            "UT9046218",
            "HALVORSEN",
            "TEO",
            'M',
            LocalDate.of(2020, 9, 5),
            passport.expiry());
    Specimen other =
        new Specimen(
            MrzFormat.TD3,
            "UT6152847",
            "OKONKWO",
            "DANIEL",
            'M',
            LocalDate.of(1975, 11, 2),
            LocalDate.of(2039, 1, 15));
    Map<String, BufferedImage> pictures =
        Map.of(
            "passport-expired",
                passport
                    .numbered("UT1837450")
                    .dated(passport.birthdate(), LocalDate.of(2019, 6, 30))
                    .picture(),
            "passport-minor", minor.picture(),
            "passport-bad-digit", passport.picture(passport.zoneWith(53, '7')),
            "passport-other", other.picture(),
            "id-card-front", card.front(),
            "id-card-back", card.picture(),
            "blurred", Pictures.blurred(passport.picture(), 48));
    for (Map.Entry<String, BufferedImage> picture : pictures.entrySet()) {
      write(
          root.resolve("system-tests/src/test/resources/specimens/" + picture.getKey() + ".jpg"),
          Pictures.jpeg(picture.getValue()));
    }
  }

  /** The reader's templates: the alphabet in cells of 64 by 88 pixels. */
  private static BufferedImage glyphSheet() {
    return Pictures.draw(
        64 * MrzField.ALPHABET.length(),
        88,
        Color.WHITE,
        canvas -> {
          canvas.setColor(Color.BLACK);
          OcrB.draw(canvas, MrzField.ALPHABET, 0, 44, 64);
        });
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }
}
