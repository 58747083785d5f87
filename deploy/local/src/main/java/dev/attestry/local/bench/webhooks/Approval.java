package dev.attestry.local.bench.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * A {@code kyc.validation_approved} as kyc-service writes it, the largest of a session's events.
 */
final class Approval {
  static final String TOPIC = "attestry.kyc.v1";

  private static final String CLEAR =
      """
      {"id":"%1$s","session_id":"%2$s","identity_id":"%3$s","external_ref":"user_1042",\
      "livemode":false,"status":"approved","attempt":1,"can_retry":false,"risk_score":0,\
      "rule":"all_checks_passed","reasons":[],"warnings":[],"verified_fields":["given_name",\
      "family_name","birthdate","sex","nationality","document_type","document_number",\
      "document_expiry","issuing_country"],"checks":[{"id":"%4$s","type":"document",\
      "result":"pass","score":0.98,"reasons":[],"details":{"format":"TD3","model":"PP-OCRv4"}},\
      {"id":"%4$s","type":"document_expiry","result":"pass","score":null,"reasons":[],\
      "details":{}}],"last_step":null,"created_at":"%5$s","expires_at":"%5$s",\
      "decided_at":"%5$s","personal":"%6$s"}""";
  private static final byte[] PERSONAL =
      """
      {"extracted_data":{"given_name":"ANNA MARIA","family_name":"ERIKSSON",\
      "birthdate":"1974-08-12","sex":"F","nationality":"UTO","document_type":"passport",\
      "document_number":"L898902C3","document_expiry":"2034-04-15","issuing_country":"UTO",\
      "address":null},"metadata":{"order":"A-20931","city":"Malmö"}}"""
          .getBytes(UTF_8);

  private Approval() {}

  static ProducerRecord<String, String> record(int serial, String organization, EventSeal seal) {
    String id = Serials.id("evt", serial);
    String session = Serials.id("ses", serial);
    String now = Instant.now().toString();
    String data =
        CLEAR.formatted(
            Serials.id("val", serial),
            session,
            Serials.id("idn", serial),
            Serials.id("chk", serial),
            now,
            seal.seal(id, PERSONAL));
    var record = new ProducerRecord<>(TOPIC, session, data);
    Map.of(
            "ce_specversion", "1.0",
            "ce_id", id,
            "ce_type", "kyc.validation_approved",
            "ce_source", "/attestry/kyc",
            "ce_subject", session,
            "ce_time", now,
            "ce_organization", organization,
            "ce_livemode", "false",
            "ce_sequence", "3",
            "content-type", "application/json")
        .forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
    return record;
  }
}
