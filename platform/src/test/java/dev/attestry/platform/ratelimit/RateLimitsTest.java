package dev.attestry.platform.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.Race;
import dev.attestry.testkit.TestTenant;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RateLimitsTest {
  @Inject DataSource dataSource;
  @Inject Sql sql;

  @Test
  void concurrentRequestsAreCountedWhenTheRowIsNewOrLost() throws Exception {
    RateLimits limits = new RateLimits(dataSource, 200);
    for (int round = 0; round < 20; round++) {
      String key = TestTenant.id("key");
      Callable<Integer> request =
          () -> {
            Map<String, String> headers = new HashMap<>();
            limits.spend(key, headers::put);
            return Integer.valueOf(headers.get("X-RateLimit-Remaining"));
          };

      assertThat(Race.of(16, request)).hasSize(16).doesNotHaveDuplicates();
      sql.update("DELETE FROM rate_bucket WHERE id = ?", key + ":200");
      assertThat(Race.of(16, request)).hasSize(16).allMatch(left -> left < 200);
    }
  }
}
