package dev.attestry.local.stack;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.process.Ports;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The environment of each program: the user's own, for tuning, under the stack's wiring.
 *
 * @param inherited the user's environment
 */
record ProgramSettings(Wiring wiring, Map<String, String> inherited) {
  static final String MODELS = "ATTESTRY_MODELS_DIRECTORY";

  static final String MANAGEMENT_PORT = "QUARKUS_MANAGEMENT_PORT";
  private static final String PUBLIC_URL = "ATTESTRY_PUBLIC_URL";
  private static final String ALLOWED_RANGES = "ATTESTRY_WEBHOOKS_ALLOWED_RANGES";
  private static final String SOURCE_RANGES = "ATTESTRY_SOURCES_ALLOWED_RANGES";
  private static final String LOOPBACK_RANGES = "127.0.0.0/8,::1/128";

  /** A sourced local.env, or settings meant for another application, would cross-wire the stack. */
  private static final Pattern WITHHELD =
      Pattern.compile(
          "ATTESTRY_(URL|TEST_KEY|LIVE_KEY|ADMIN_TOKEN|ORGANIZATION)"
              + "|(KAFKA|MP_MESSAGING|QUARKUS(?!_(LOG|MAILER)_))_.*");

  String publicUrl() {
    String own = inherited.getOrDefault(PUBLIC_URL, "").replaceAll("/+$", "");
    return own.isEmpty() ? "http://localhost:" + wiring.port(Program.GATEWAY) : own;
  }

  Map<String, String> of(Program program) {
    var settings = new HashMap<>(inherited);
    settings.keySet().removeIf(WITHHELD.asMatchPredicate());
    settings.putAll(common(program));
    settings.putAll(particular(program));
    if (program != Program.GATEWAY) {
      settings.put("ATTESTRY_TRUSTED_PROXIES", Ports.LOOPBACK);
    }
    return settings;
  }

  private Map<String, String> common(Program program) {
    Database database = wiring.database(program);
    Remembered secrets = wiring.secrets();
    return Map.ofEntries(
        Map.entry("QUARKUS_HTTP_HOST", Ports.LOOPBACK),
        Map.entry("QUARKUS_MANAGEMENT_HOST", Ports.LOOPBACK),
        Map.entry("QUARKUS_HTTP_PORT", Integer.toString(wiring.port(program))),
        Map.entry("KAFKA_BOOTSTRAP_SERVERS", wiring.bootstrapServers()),
        Map.entry("ATTESTRY_DATABASE_URL", database.jdbcUrl()),
        Map.entry("ATTESTRY_DATABASE_USER", database.user()),
        Map.entry("ATTESTRY_DATABASE_PASSWORD", database.password()),
        Map.entry(PUBLIC_URL, publicUrl()),
        Map.entry("ATTESTRY_ADMIN_TOKEN", wiring.adminToken()),
        Map.entry("ATTESTRY_EVENT_KEYSET", wiring.eventKeyset()),
        Map.entry(
            "ATTESTRY_STORAGE_KEYSET", secrets.get(program + "_STORAGE_KEYSET", Secrets::keyset)),
        Map.entry("ATTESTRY_LOOKUP_KEY", secrets.get(program + "_LOOKUP_KEY", Secrets::lookupKey)));
  }

  private Map<String, String> particular(Program program) {
    String allowedRanges = inherited.getOrDefault(ALLOWED_RANGES, LOOPBACK_RANGES);
    return switch (program) {
      case SESSION, TOKEN, WEBHOOK -> Map.of(ALLOWED_RANGES, allowedRanges);
      case KYC ->
          Map.of(
              SOURCE_RANGES,
              inherited.getOrDefault(SOURCE_RANGES, LOOPBACK_RANGES),
              "ATTESTRY_FILES_DIRECTORY",
              wiring.files().toString(),
              MODELS,
              wiring.models().toString());
      case GATEWAY ->
          Map.of(
              "ATTESTRY_GATEWAY_SESSION_URL", wiring.url(Program.SESSION),
              "ATTESTRY_GATEWAY_KYC_URL", wiring.url(Program.KYC),
              "ATTESTRY_GATEWAY_TOKEN_URL", wiring.url(Program.TOKEN),
              "ATTESTRY_GATEWAY_WEBHOOK_URL", wiring.url(Program.WEBHOOK));
    };
  }
}
