package dev.attestry.token.party;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An organization in one mode, as the protocol's other parties know it.
 *
 * @param defaultDomain its name here, which no other can take
 * @param ownDomain one whose JWKS has shown its keys
 */
public record Party(String id, String defaultDomain, @Nullable String ownDomain) {
  /** The one that it speaks as. */
  public String domain() {
    return requireNonNullElse(ownDomain, defaultDomain);
  }

  /** Those at which it is addressed. */
  public List<String> domains() {
    return Stream.concat(Stream.ofNullable(ownDomain), Stream.of(defaultDomain)).toList();
  }
}
