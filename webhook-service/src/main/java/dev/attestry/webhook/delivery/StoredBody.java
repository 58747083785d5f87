package dev.attestry.webhook.delivery;

import dev.attestry.platform.sealing.Sealer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** An event's body as it is stored: what everyone gets once, and personal data beside it. */
public final class StoredBody {
  private final String eventId;
  private final byte[] sealedBody;
  private final byte @Nullable [] sealedPersonalData;

  /** Takes null for personal data that is absent or not wanted. */
  public StoredBody(String eventId, byte[] sealedBody, byte @Nullable [] sealedPersonalData) {
    this.eventId = eventId;
    this.sealedBody = sealedBody;
    this.sealedPersonalData = sealedPersonalData;
  }

  public byte[] open(Sealer sealer) {
    byte[] body = sealer.open(eventId, sealedBody);
    return sealedPersonalData == null ? body : join(body, sealer.open(eventId, sealedPersonalData));
  }

  /** Adds the members of an object that has some to the object with which the body ends. */
  static byte[] join(byte[] body, byte[] members) {
    int kept = body.length - "}}".length();
    boolean first = body[kept - 1] == '{';
    ByteBuffer joined = ByteBuffer.allocate(kept + members.length + (first ? 0 : 1));
    joined.put(body, 0, kept);
    if (!first) {
      joined.put((byte) ',');
    }
    return joined.put(members, 1, members.length - 1).put((byte) '}').array();
  }
}
