package dev.attestry.token;

import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.testkit.SealedData;
import dev.attestry.token.testing.Partner;
import dev.attestry.token.testing.Subject;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResealingTest {
  @Inject PlatformSettings settings;
  @Inject DataSource database;

  @Test
  void everySealedColumnIsDeclared() throws SQLException {
    sealed().assertEveryColumnIsDeclared();
  }

  @Test
  void claimsAreSignedAfterResealing() {
    Subject subject = Subject.approved(Partner.create().test());
    subject.prove(subject.openSession(), "email", "asa@example.com");
    subject.requestToken().statusCode(201);

    subject.tenant().api().get("/v1/tac/profile").then().statusCode(200);

    sealed().assertEverythingReseals();

    subject.requestToken().statusCode(201);
  }

  private SealedData sealed() {
    return new SealedData("token", settings.adminToken().orElseThrow(), database);
  }
}
