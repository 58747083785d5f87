package dev.attestry.token.tac;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.token.claims.Verified;
import dev.attestry.token.identity.PersonClaims;
import dev.attestry.token.partner.Partner;
import dev.attestry.token.partner.Partners;
import dev.attestry.token.party.Parties;
import dev.attestry.token.party.Party;
import dev.attestry.token.party.PartyKeys;
import dev.attestry.token.wire.Domains;
import dev.attestry.token.wire.Envelope;
import dev.attestry.token.wire.Jose;
import dev.attestry.token.wire.KeySet;
import dev.attestry.token.wire.TacClaims;
import jakarta.inject.Singleton;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Signs and encrypts a part for each recipient. */
@Singleton
final class Composer {
  /** The member of {@code data} that Attestry fills. The protocol's SDK shows nothing but data. */
  private static final String VERIFIED = "verified_identity";

  private static final int USUAL_SECONDS = 3600;

  private static final List<String> CLAIMS =
      Json.MAPPER
          .getSerializationConfig()
          .introspect(Json.MAPPER.constructType(PersonClaims.class))
          .findProperties()
          .stream()
          .map(BeanPropertyDefinition::getName)
          .toList();

  record TacMessage(
      @Schema(
              description =
                  "The value for the header `TAC-Protocol`, or the body member `tacProtocol`.")
          String message,
      String issuer,
      Instant expiresAt) {}

  private final Parties parties;
  private final PartyKeys keys;
  private final Partners partners;
  private final Clock clock;

  Composer(Parties parties, PartyKeys keys, Partners partners, Clock clock) {
    this.parties = parties;
    this.keys = keys;
    this.partners = partners;
    this.clock = clock;
  }

  TacMessage compose(Tenant tenant, Verified verified, NewTacMessage request) {
    Party party = parties.of(tenant);
    PartyKeys.SigningKey signer = keys.signing(party);
    long now = clock.instant().getEpochSecond();
    long expiry = now + requireNonNullElse(request.expiresIn(), USUAL_SECONDS);
    Map<String, Envelope.Part> parts = new LinkedHashMap<>();
    for (int i = 0; i < request.recipients().size(); i++) {
      NewTacMessage.Recipient recipient = request.recipients().get(i);
      String field = "recipients[" + i + "].";
      String domain = Domains.parse(field + "domain", recipient.domain());
      if (parts.containsKey(domain)) {
        throw Problem.invalid(field + "domain", "is named twice");
      }
      var claims =
          new TacClaims(
              party.domain(),
              domain,
              now,
              null,
              expiry,
              UUID.randomUUID().toString(),
              data(field, recipient, verified, tenant));
      parts.put(
          domain,
          new Envelope.Part(
              domain,
              Jose.seal(
                  claims, signer.id(), signer.key(), keyOf(tenant, field + "domain", domain))));
    }
    String message = Envelope.write(List.copyOf(parts.values()));
    if (message.length() > Envelope.LONGEST) {
      throw Problem.invalid(
          "recipients",
          "make a message of %d characters, and the protocol allows %d"
              .formatted(message.length(), Envelope.LONGEST));
    }
    return new TacMessage(message, party.domain(), Instant.ofEpochSecond(expiry));
  }

  private static ObjectNode data(
      String field, NewTacMessage.Recipient recipient, Verified verified, Tenant tenant) {
    ObjectNode data =
        recipient.data() == null ? Json.MAPPER.createObjectNode() : recipient.data().deepCopy();
    if (data.propertyStream().anyMatch(member -> member.getKey().equalsIgnoreCase(VERIFIED))) {
      throw Problem.invalid(
          field + "data." + VERIFIED, "is reserved for what Attestry has verified");
    }
    ObjectNode all = Json.MAPPER.valueToTree(PersonClaims.of(verified));
    ObjectNode chosen =
        data.putObject(VERIFIED)
            .put("sub", verified.identityId())
            .put("livemode", tenant.livemode());
    for (String name : requireNonNullElse(recipient.claims(), List.<String>of())) {
      if (!CLAIMS.contains(name)) {
        throw Problem.invalid(field + "claims", "must be among " + String.join(", ", CLAIMS));
      }
      if (!all.has(name)) {
        throw Problem.conflict("claim_not_verified", "The identity has no verified " + name + ".");
      }
      chosen.set(name, all.get(name));
    }
    return data;
  }

  private PublicKey keyOf(Tenant tenant, String field, String domain) {
    Partner partner =
        partners
            .find(tenant, domain)
            .orElseThrow(
                () ->
                    Problem.unprocessable(
                        "partner_not_allowed",
                        field,
                        domain + " is not among your partners. Add it at /v1/tac/partners."));
    KeySet.Key key =
        partners.keys(partner, set -> set.forEncryption(clock.instant()).stream().toList()).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    Problem.unprocessable(
                        "no_encryption_key",
                        field,
                        domain + " has no current RSA key of 2,048 bits or more to encrypt to."));
    if (tenant.livemode() && keys.isOfTestMode(key)) {
      throw Problem.unprocessable(
          "test_mode_key", field, domain + " is in test mode, and gets no live data.");
    }
    return key.publicKey();
  }
}
