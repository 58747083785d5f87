package dev.attestry.platform.signing;

import java.util.List;

public record JwkSet(List<Jwk> keys) {}
