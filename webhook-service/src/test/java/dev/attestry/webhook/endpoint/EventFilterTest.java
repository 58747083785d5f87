package dev.attestry.webhook.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.attestry.platform.contract.EndpointDisabled;
import dev.attestry.platform.contract.KycEvents;
import dev.attestry.platform.contract.SessionEvents;
import dev.attestry.platform.contract.TokenIssued;
import dev.attestry.platform.event.EventType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventFilterTest {
  @ParameterizedTest
  @CsvSource({
    "*, anything.new, true",
    "kyc.*, kyc.validation_approved, true",
    "kyc.*, kyc.added_later, true",
    "kyc.*, session.created, false",
    "kyc.validation_*, kyc.file_received, false",
    "session.created, session.created, true",
    "session.created, session.created_again, false"
  })
  void matchesByTypeOrItsStart(String pattern, String type, boolean accepted) {
    assertThat(EventFilter.of(List.of(pattern)).accepts(type)).isEqualTo(accepted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "kyc", "kyc.", "KYC.*", "kyc.approved", "*.created", "**", ".*", "audit.*"})
  void patternThatCanMatchNothingIsNamed(String pattern) {
    assertThatThrownBy(() -> EventFilter.of(List.of("*", pattern)))
        .hasMessageStartingWith("events[1] matches no event type");
  }

  @Test
  void everyTypeThatIsEmittedCanBeNamed() throws Exception {
    List<String> emitted = new ArrayList<>();
    for (Class<?> family :
        List.of(KycEvents.class, SessionEvents.class, TokenIssued.class, EndpointDisabled.class)) {
      for (var constant : family.getFields()) {
        emitted.add(((EventType<?>) constant.get(null)).name());
      }
    }

    assertThat(EventTypes.ALL).containsAll(emitted);
  }
}
