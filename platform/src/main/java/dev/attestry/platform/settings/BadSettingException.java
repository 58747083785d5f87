package dev.attestry.platform.settings;

import java.util.Locale;

/** Stops the start, naming the setting in both of the forms that an operator may know it by. */
public final class BadSettingException extends RuntimeException {
  public BadSettingException(String setting, String fault) {
    super(
        "%s (%s) %s"
            .formatted(setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), setting, fault));
  }
}
