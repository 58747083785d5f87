package dev.attestry.token.organization;

import jakarta.validation.constraints.NotNull;

record NewRecoveryKey(@NotNull Boolean livemode) {}
