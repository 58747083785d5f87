package dev.attestry.kyc.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.kyc.face.Face;
import dev.attestry.platform.contract.ConsentData;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.testkit.TestTenant;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GalleryTest {
  private static final Face FACE = new Face(null, 0, true, List.of(1f, 0f));

  private final Tenant tenant = new Tenant(TestTenant.id("org"), false);

  @Inject Gallery gallery;

  @Test
  void searchFollowsAnEnrolmentThatCommitsAfterALaterOneAndAWithdrawal() {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              enrol("idn_slow");
              QuarkusTransaction.requiringNew().run(() -> enrol("idn_quick"));
              assertThat(QuarkusTransaction.requiringNew().call(this::alike))
                  .containsExactly("idn_quick");
            });
    assertThat(alike()).containsExactlyInAnyOrder("idn_slow", "idn_quick");

    ConsentData withdrawal = new ConsentData("idn_quick", false, false, "1", Instant.now());
    gallery.consentChanged(
        Event.of(ConsentData.TYPE, Instant.now(), tenant, "idn_quick", 0, withdrawal), withdrawal);
    assertThat(alike()).containsExactly("idn_slow");
    assertThat(gallery.isRefused(tenant, "idn_quick")).isTrue();
    assertThat(gallery.alike(tenant, "idn_new", FACE, "another model", 0.5)).isEmpty();
    assertThat(
            gallery.alike(new Tenant(tenant.organizationId(), true), "idn_new", FACE, "model", 0.5))
        .isEmpty();
  }

  private void enrol(String identityId) {
    gallery.enrol(
        tenant, identityId, new Gallery.Enrolment("ses", FACE, "model", Instant.now(), true));
  }

  private List<String> alike() {
    return gallery.alike(tenant, "idn_new", FACE, "model", 0.5);
  }
}
