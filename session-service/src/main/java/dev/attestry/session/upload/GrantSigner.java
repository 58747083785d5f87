package dev.attestry.session.upload;

import dev.attestry.platform.contract.GrantKeyState;
import dev.attestry.platform.contract.UploadGrant;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.state.SharedState;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.Startup;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.Jwt;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/** Signs upload grants with a key of their own, whose public half kyc-service gets as state. */
@Singleton
@Startup
final class GrantSigner {
  private record Key(String id, PrivateKey privateKey) {}

  private final Sql sql;
  private final Sealer sealer;
  private final SharedState state;
  private final Key key;

  GrantSigner(Sql sql, Sealer sealer, SharedState state) {
    this.sql = sql;
    this.sealer = sealer;
    this.state = state;
    key = QuarkusTransaction.requiringNew().call(this::loadOrCreate);
  }

  String sign(UploadGrant grant, Instant expiresAt) {
    return Jwt.claims()
        .claim(UploadGrant.CLAIM, Json.MAPPER.convertValue(grant, Map.class))
        .subject(grant.fileId())
        .expiresAt(expiresAt)
        .jws()
        .algorithm(SignatureAlgorithm.ES256)
        .keyId(key.id())
        .type(UploadGrant.TYPE)
        .sign(key.privateKey());
  }

  /** Replicas that start together may each make a key. That is harmless: all are published. */
  private Key loadOrCreate() throws GeneralSecurityException {
    Optional<Map.Entry<String, byte[]>> stored =
        sql.first(
            "SELECT id, sealed_private_key FROM grant_key ORDER BY id DESC LIMIT 1",
            row -> Map.entry(row.getString(1), row.getBytes(2)));
    if (stored.isEmpty()) {
      return create();
    }
    String id = stored.get().getKey();
    byte[] encoded = sealer.open(id, stored.get().getValue());
    return new Key(
        id, KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(encoded)));
  }

  private Key create() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    KeyPair pair = generator.generateKeyPair();
    String id = Ids.next("grk");
    sql.update(
        "INSERT INTO grant_key VALUES (?, ?)", id, sealer.seal(id, pair.getPrivate().getEncoded()));
    state.publish(
        GrantKeyState.KIND,
        id,
        new GrantKeyState(Base64.getEncoder().encodeToString(pair.getPublic().getEncoded())));
    return new Key(id, pair.getPrivate());
  }
}
