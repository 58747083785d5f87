package dev.attestry.token.wire;

import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.signing.Purpose;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names by which the protocol's parties go. */
public final class Domains {
  private static final Pattern FORM =
      Pattern.compile(
          "(?=.{1,253}$)([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\\.)*[a-z]([a-z0-9-]{0,61}[a-z0-9])?(:\\d{1,5})?");

  private Domains() {}

  /** In lower case; a 422 for anything but a bare domain. */
  public static String parse(String field, String text) {
    String domain = text.strip().toLowerCase(Locale.ROOT);
    if (!FORM.matcher(domain).matches()) {
      throw Problem.invalid(
          field,
          "must be a bare domain such as shop.example, an international one in its xn-- form");
    }
    return domain;
  }

  /**
   * No certificate is issued for localhost, so it is asked over HTTP, if the operator allows it.
   */
  public static String jwksUrl(String domain) {
    boolean local = domain.matches("(.*\\.)?localhost(:\\d+)?");
    return (local ? "http://" : "https://") + domain + Purpose.JWKS;
  }
}
