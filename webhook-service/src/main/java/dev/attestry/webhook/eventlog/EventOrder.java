package dev.attestry.webhook.eventlog;

enum EventOrder {
  DESC,
  ASC
}
