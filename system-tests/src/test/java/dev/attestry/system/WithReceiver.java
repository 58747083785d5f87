package dev.attestry.system;

import org.junit.jupiter.api.AfterEach;

/** A fresh organization that listens to everything, personal data included. */
abstract class WithReceiver {
  final Partner partner = Partner.create();
  final Receiver receiver = new Receiver(partner, true, "*");

  @AfterEach
  void closeReceiver() {
    receiver.close();
  }
}
