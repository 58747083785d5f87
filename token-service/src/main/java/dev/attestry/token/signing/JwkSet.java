package dev.attestry.token.signing;

import java.util.List;

record JwkSet(List<Jwk> keys) {}
