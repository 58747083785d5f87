package dev.attestry.kyc.check;

import dev.attestry.kyc.mrz.Mrz;
import dev.attestry.kyc.reader.MrzReading;
import dev.attestry.platform.contract.Check;
import dev.attestry.platform.contract.Reason;
import dev.attestry.platform.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Whether the zone was read correctly. It says nothing about whether the document is genuine. */
final class DocumentCheck {
  private DocumentCheck() {}

  static Check run(Optional<MrzReading> best, List<MrzReading> all, List<String> models) {
    Map<String, String> details = new HashMap<>(Map.of("models", String.join(", ", models)));
    if (best.isEmpty()) {
      return Checks.explained(Checks.fail(Check.DOCUMENT, Reasons.UNREADABLE), null, details);
    }
    MrzReading reading = best.get();
    details.put("format", reading.mrz().format().name());
    return Checks.explained(
        judge(reading, all), Math.round(reading.confidence() * 1000) / 1000.0, details);
  }

  private static Check judge(MrzReading reading, List<MrzReading> all) {
    if (all.stream().filter(MrzReading::trustworthy).map(MrzReading::mrz).distinct().count() > 1) {
      return Checks.fail(
          Check.DOCUMENT, Reasons.mismatch("The photos show two different documents."));
    }
    List<Reason> doubts = doubts(reading).stream().map(Reasons::uncertain).toList();
    return Checks.of(
        Check.DOCUMENT, doubts.isEmpty() ? Check.Result.PASS : Check.Result.REVIEW, doubts);
  }

  private static List<String> doubts(MrzReading reading) {
    Mrz mrz = reading.mrz();
    List<String> doubts = new ArrayList<>();
    if (!mrz.failingCheckDigits().isEmpty()) {
      doubts.add(
          mrz.failingCheckDigits().stream()
              .sorted()
              .map(Json::name)
              .collect(
                  Collectors.joining(
                      ", ", "Check digits fail for: ", ". The data is reported as read.")));
    }
    if (!reading.nameCertain()) {
      doubts.add("The name was not read with certainty, and no check digit covers it.");
    }
    if (!reading.detailsCertain()) {
      doubts.add("A character outside the name was not read with certainty.");
    }
    if (mrz.birthdate().isEmpty() || mrz.expiry().isEmpty()) {
      doubts.add("The birthdate or the expiry is blank, or no possible date.");
    }
    if (mrz.documentNumber().isEmpty() || (mrz.name().family() + mrz.name().given()).isEmpty()) {
      doubts.add("The document number or the name is blank.");
    }
    return doubts;
  }
}
