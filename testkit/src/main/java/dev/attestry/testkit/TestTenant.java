package dev.attestry.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** A fresh organization for one test, announced on the state topic as token-service would. */
public record TestTenant(String organizationId, boolean livemode, String key) {
  private static final AtomicLong VERSION = new AtomicLong();

  /** A new organization in test mode, with a key that holds every scope. */
  public static TestTenant create() {
    String organizationId = id("org");
    state("organization", organizationId, Map.of("name", "name of " + organizationId));
    return withKey(organizationId, false, Map.of());
  }

  /** The same organization in the other mode. */
  public TestTenant otherMode() {
    return withKey(organizationId, !livemode, Map.of());
  }

  /** Another key of this tenant, with some members of its record replaced. */
  public TestTenant anotherKey(Map<String, Object> members) {
    return withKey(organizationId, livemode, members);
  }

  /** Announces a new version of this key's record. */
  public void update(Map<String, Object> members) {
    Map<String, Object> record = new HashMap<>();
    record.put("id", "key_" + sha256(key).substring(0, 32));
    record.put("organization_id", organizationId);
    record.put("livemode", livemode);
    record.put("scopes", List.of("*"));
    record.put("allowed_ips", List.of());
    record.put("revoked", false);
    record.putAll(members);
    state("api_key", sha256(key), record);
  }

  public RequestSpecification api() {
    return RestAssured.given()
        .header("Authorization", "Bearer " + key)
        .contentType("application/json");
  }

  /** Writes an event as another service would, personal members in clear. Returns its id. */
  public String emit(String topic, String type, String subject, Object data) {
    String id = id("evt");
    Wire.send(topic, subject, headers(id, type, subject), Wire.json(data));
    return id;
  }

  public Map<String, String> headers(String eventId, String type, String subject) {
    return Map.of(
        "ce_specversion",
        "1.0",
        "ce_id",
        eventId,
        "ce_type",
        type,
        "ce_source",
        "/test",
        "ce_subject",
        subject,
        "ce_time",
        Instant.now().toString(),
        "ce_organization",
        organizationId,
        "ce_livemode",
        String.valueOf(livemode),
        "ce_sequence",
        String.valueOf(VERSION.incrementAndGet()));
  }

  public static String id(String prefix) {
    return prefix + "_" + UUID.randomUUID().toString().replace("-", "");
  }

  private static TestTenant withKey(
      String organizationId, boolean live, Map<String, Object> members) {
    String random = sha256(UUID.randomUUID().toString()).substring(0, 43);
    TestTenant tenant =
        new TestTenant(organizationId, live, (live ? "att_live_" : "att_test_") + random);
    tenant.update(members);
    return tenant;
  }

  private static void state(String kind, String id, Map<String, Object> value) {
    Map<String, Object> record =
        Map.of("kind", kind, "id", id, "version", VERSION.incrementAndGet(), "value", value);
    Wire.send("token.state.v1", kind + ":" + id, Map.of(), Wire.json(record));
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
