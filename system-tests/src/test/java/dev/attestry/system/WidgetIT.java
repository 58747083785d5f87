package dev.attestry.system;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The widget on other origins: in a React app, and in the example shop. */
@ResourceLock("Chromium")
class WidgetIT extends WithReceiver {

  @Test
  void reactAppOpensItInlineAndByRedirectWithAPublishableKey() throws IOException {
    HttpServer site =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String origin = "http://127.0.0.1:" + site.getAddress().getPort();
    String key = partner.publishableKey(origin);
    site.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          try (exchange;
              InputStream file =
                  getClass()
                      .getResourceAsStream(
                          path.endsWith(".js")
                              ? "/META-INF/resources" + path
                              : "/react-app.html")) {
            exchange.sendResponseHeaders(200, 0);
            exchange
                .getResponseBody()
                .write(
                    new String(file.readAllBytes(), UTF_8)
                        .replace("ATTESTRY_URL", Stack.RUNNING.url())
                        .getBytes(UTF_8));
          }
        });
    site.start();
    try (Visitor ada =
        Visitor.atDesk("camera").open(origin + "/?mode=inline&key=attpk_test_wrong")) {
      ada.press("Prove it").sees("could not be started").sees("error invalid_credential");

      ada.open(origin + "/?mode=inline&key=" + key).press("Prove it");
      FrameLocator frame = ada.page.frameLocator("iframe");
      Chromium.pointCameraAt(Chromium.picture("passport.jpg"));
      Stream.of(
              "Agree and continue",
              "Passport",
              "Use the camera",
              "Take the photo",
              "Use this photo")
          .forEach(
              label ->
                  frame
                      .getByText(label, new FrameLocator.GetByTextOptions().setExact(true))
                      .click());
      ada.sees("ready, step, complete approved");
      assertThat(partner.get("/v1/sessions").getList("data.metadata.cart")).containsExactly(7);

      String page = origin + "/?mode=redirect&key=" + key;
      ada.open(page)
          .press("Prove it")
          .press("Agree and continue")
          .press("I can’t do this step")
          .press("Leave this step");
      ada.page.waitForURL(
          url -> url.startsWith(page + "&session_id=ses_") && url.endsWith("&status=cancelled"));
    } finally {
      site.stop(0);
    }
  }

  @Test
  void exampleShopSellsOnlyAfterItsWebhook() throws IOException {
    try (Visitor ada = Visitor.atDesk()) {
      ProcessBuilder command =
          new ProcessBuilder("node", "../examples/shop/server.js").redirectErrorStream(true);
      command
          .environment()
          .putAll(
              Map.of(
                  "ATTESTRY_URL",
                  Stack.RUNNING.url(),
                  "ATTESTRY_TEST_KEY",
                  partner.key(),
                  "PORT",
                  "0"));
      Process server = command.start();
      try {
        String shop = server.inputReader(UTF_8).readLine().replaceFirst(".* ", "");
        ada.open(shop).sees("Elderflower gin").press("Verify my age");
        String session = partner.get("/v1/sessions").get("data[0].id");

        given()
            .body(Map.of("type", "kyc.validation_approved", "data", Map.of("session_id", session)))
            .post(shop + "/webhook")
            .then()
            .statusCode(401);
        ada.page.evaluate(
            "document.querySelector('attestry-button').dispatchEvent(new CustomEvent('attestry-complete', {detail: {status: 'approved'}}))");
        assertThat(ada.page.request().post(shop + "/checkout").status()).isEqualTo(403);

        FrameLocator frame = ada.page.frameLocator("iframe");
        frame.getByText("Agree and continue").click();
        frame.getByText("Passport").click();
        ada.sees("Close");
        frame
            .locator("input[type=file]")
            .setInputFiles(
                new FilePayload("passport.jpg", "image/jpeg", Partner.specimen("passport.jpg")));
        frame.getByText("Use this photo").click();
        frame.getByText("Done").click();

        ada.press("Place the order").sees("Your order is placed");
      } finally {
        server.destroy();
      }
    }
  }
}
