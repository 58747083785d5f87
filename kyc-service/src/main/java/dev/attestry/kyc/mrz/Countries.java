package dev.attestry.kyc.mrz;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Turns ICAO's state codes (9303-3, 5) into ISO 3166-1 alpha-2. */
final class Countries {
  private static final Map<String, String> ALPHA_2 = table();

  private Countries() {}

  /** A code with no alpha-2, such as UTO, XXA or the British GBO, is kept. */
  static String of(String field) {
    String code = Fillers.strip(field);
    return ALPHA_2.getOrDefault(code, code);
  }

  private static Map<String, String> table() {
    Map<String, String> table = new HashMap<>();
    for (String alpha2 : Locale.getISOCountries()) {
      table.put(new Locale.Builder().setRegion(alpha2).build().getISO3Country(), alpha2);
    }
    table.put("D", "DE");
    return Map.copyOf(table);
  }
}
