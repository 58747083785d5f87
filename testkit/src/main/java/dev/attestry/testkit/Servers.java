package dev.attestry.testkit;

import dev.attestry.local.postgres.PostgresServer;

record Servers(String bootstrapServers, PostgresServer postgres) {}
