// Another party to the Trusted Agentic Commerce Protocol, written with jose from the wire format.
import { createHash, createPublicKey, generateKeyPairSync, randomUUID } from "node:crypto";
import * as jose from "jose";

const commands = {
  key() {
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    const kid = createHash("sha256")
      .update(publicKey.export({ type: "spki", format: "der" }))
      .digest("base64url");
    return {
      secret: { ...privateKey.export({ format: "jwk" }), kid },
      jwks: { keys: [{ ...publicKey.export({ format: "jwk" }), alg: "RS256", kid }] },
    };
  },

  /** One message for each variant, which may override claims, headers, the address and the key. */
  async seal({ secret, from, to, jwks, variants }) {
    const theirs = createPublicKey({
      key: jwks.keys.find((key) => (key.use ?? "enc") === "enc"),
      format: "jwk",
    });
    const now = Math.floor(Date.now() / 1000);
    const messages = {};
    for (const [name, variant] of Object.entries(variants)) {
      const claims = {
        iss: from,
        aud: to,
        iat: now,
        exp: now + 3600,
        jti: randomUUID(),
        data: { cart: "Å" },
        ...variant.claims,
      };
      const header = { alg: "RS256", typ: "JWT", kid: secret.kid, ...variant.header };
      let token =
        header.alg === "none"
          ? new jose.UnsecuredJWT(claims).encode()
          : await new jose.SignJWT(claims)
              .setProtectedHeader(header)
              .sign(await jose.importJWK(secret, header.alg));
      if (variant.forged) {
        const parts = token.split(".");
        token = parts
          .with(1, jose.base64url.encode(JSON.stringify({ ...claims, data: "other" })))
          .join(".");
      }
      let jwe = await new jose.CompactEncrypt(new TextEncoder().encode(token))
        .setProtectedHeader({ alg: "RSA-OAEP-256", enc: "A256GCM", cty: "JWT", ...variant.jwe })
        .encrypt(theirs);
      if (variant.altered) {
        const parts = jwe.split(".");
        jwe = parts.with(3, (parts[3][0] === "A" ? "B" : "A") + parts[3].slice(1)).join(".");
      }
      const envelope = {
        version: variant.version ?? "2025-08-27",
        recipients: [{ kid: variant.kid ?? to, jwe }],
      };
      messages[name] = Buffer.from(JSON.stringify(envelope)).toString("base64");
    }
    return messages;
  },

  /** Each part that the key opens, by its recipient. */
  async open({ secret, message, from, jwks }) {
    const opened = {};
    const key = await jose.importJWK(secret, "RSA-OAEP-256");
    for (const { kid, jwe } of JSON.parse(Buffer.from(message, "base64")).recipients) {
      const part = await jose.compactDecrypt(jwe, key).catch(() => null);
      if (part) {
        const token = await jose.jwtVerify(part.plaintext, jose.createLocalJWKSet(jwks), {
          algorithms: ["RS256"],
          issuer: from,
          audience: kid,
          typ: "JWT",
          requiredClaims: ["iat", "exp", "jti"],
        });
        const spki = createPublicKey({
          key: jwks.keys.find((each) => each.kid === token.protectedHeader.kid),
          format: "jwk",
        }).export({ type: "spki", format: "der" });
        opened[kid] = {
          jwe: part.protectedHeader,
          kidIsHash:
            token.protectedHeader.kid === createHash("sha256").update(spki).digest("base64url"),
          claims: token.payload,
        };
      }
    }
    return opened;
  },
};

console.log(JSON.stringify(await commands[process.argv[2]](JSON.parse(process.argv[3]))));
