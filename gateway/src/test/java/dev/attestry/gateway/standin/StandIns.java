package dev.attestry.gateway.standin;

import dev.attestry.testkit.ServiceResource;
import io.quarkus.test.common.QuarkusTestResource;
import io.vertx.core.Vertx;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Real Kafka and PostgreSQL, and a stand-in for each service. A test gets this as a field. */
@QuarkusTestResource(StandIns.class)
public class StandIns extends ServiceResource {
  private final Map<String, StandIn> services = new HashMap<>();
  private Vertx vertx;

  @Override
  public Map<String, String> start() {
    vertx = Vertx.vertx();
    Map<String, String> settings = new HashMap<>(super.start());
    for (String name : List.of("session", "kyc", "token", "webhook")) {
      StandIn service = new StandIn(vertx, name);
      services.put(name, service);
      settings.put("attestry.gateway." + name + "-url", service.url());
    }
    return settings;
  }

  public void without(String service, Runnable test) {
    services.get(service).stop();
    try {
      test.run();
    } finally {
      services.get(service).start();
    }
  }

  @Override
  public void inject(TestInjector injector) {
    injector.injectIntoFields(this, new TestInjector.MatchesType(StandIns.class));
  }

  @Override
  public void stop() {
    vertx.close();
  }
}
