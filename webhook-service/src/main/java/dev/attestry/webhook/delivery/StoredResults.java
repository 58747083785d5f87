package dev.attestry.webhook.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.webhook.result.ResultTokens;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;

/** Signs a completion's result token once, so that every attempt sends the same bytes. */
@Singleton
final class StoredResults {
  private final ResultTokens tokens;
  private final Sealer sealer;
  private final Sql sql;

  StoredResults(ResultTokens tokens, Sealer sealer, Sql sql) {
    this.tokens = tokens;
    this.sealer = sealer;
    this.sql = sql;
  }

  private record Signed(String eventId, String sealedToken) {}

  /** Adds the token as the last member of a body, and leaves the other bytes as they are. */
  static byte[] join(byte[] body, byte[] token) {
    byte[] member = (",\"result_token\":\"" + new String(token, UTF_8) + "\"}").getBytes(UTF_8);
    return ByteBuffer.allocate(body.length - 1 + member.length)
        .put(body, 0, body.length - 1)
        .put(member)
        .array();
  }

  /** Signs for those of the events that have no token yet. */
  void ensure(List<String> eventIds) {
    if (eventIds.isEmpty()) {
      return;
    }
    List<Signed> signed =
        sql.list(
            """
            SELECT id, organization_id, livemode, sealed_body FROM event
            WHERE id = ANY (?) AND sealed_result_token IS NULL ORDER BY id FOR NO KEY UPDATE
            """,
            this::sign,
            (Object) eventIds.toArray(String[]::new));
    sql.update(
        """
        UPDATE event e SET sealed_result_token = decode(s.token, 'base64')
        FROM unnest(?, ?) AS s (id, token) WHERE e.id = s.id
        """,
        signed.stream().map(Signed::eventId).toArray(String[]::new),
        signed.stream().map(Signed::sealedToken).toArray(String[]::new));
  }

  private Signed sign(ResultSet row) throws SQLException {
    String id = row.getString("id");
    String token =
        tokens.sign(
            new Tenant(row.getString("organization_id"), row.getBoolean("livemode")),
            sealer.openJson(id, row.getBytes("sealed_body"), JsonNode.class));
    return new Signed(
        id, Base64.getEncoder().encodeToString(sealer.seal(id, token.getBytes(UTF_8))));
  }
}
