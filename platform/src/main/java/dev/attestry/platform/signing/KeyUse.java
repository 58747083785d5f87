package dev.attestry.platform.signing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Names a key ring: the keys of one kind of token in one mode. */
record KeyUse(Purpose purpose, boolean livemode) {
  static List<KeyUse> all() {
    return Arrays.stream(Purpose.values())
        .flatMap(purpose -> Stream.of(new KeyUse(purpose, false), new KeyUse(purpose, true)))
        .toList();
  }
}
