package dev.attestry.webhook.egress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.settings.BadSettingException;
import io.vertx.core.net.ProxyOptions;
import io.vertx.core.net.ProxyType;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the operator's proxy URL. No message quotes it, since it may hold a password. */
final class EgressProxy {
  private static final int MAX_PORT = 65_535;
  private static final Pattern FORM =
      Pattern.compile(
          "http://(?:([^:@/]+):([^@/]*)@)?(?:\\[([0-9a-fA-F:.]+)]|([\\w.-]+)):([1-9]\\d{0,4})/?");

  private EgressProxy() {}

  static ProxyOptions parse(String url) {
    Matcher parts = FORM.matcher(url);
    if (!parts.matches() || Integer.parseInt(parts.group(5)) > MAX_PORT) {
      throw malformed();
    }
    ProxyOptions proxy =
        new ProxyOptions()
            .setType(ProxyType.HTTP)
            .setHost(requireNonNullElse(parts.group(3), parts.group(4)))
            .setPort(Integer.parseInt(parts.group(5)));
    return parts.group(1) == null
        ? proxy
        : proxy.setUsername(decoded(parts.group(1))).setPassword(decoded(parts.group(2)));
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw malformed();
    }
  }

  private static BadSettingException malformed() {
    return new BadSettingException(
        "attestry.webhooks.proxy",
        "must be http://host:port or http://user:password@host:port, percent-encoded");
  }
}
