package dev.attestry.gateway.toolset;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;

record OneSession(@NotNull @Pattern(regexp = Forms.SESSION) String sessionId) {}
