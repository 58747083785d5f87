package dev.attestry.local.kafka;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.Feature;
import org.apache.kafka.server.common.MetadataVersion;

/** The broker's own JVM. Formatting here saves starting a second one for Kafka's storage tool. */
final class BrokerMain {
  private BrokerMain() {}

  /** Takes the settings file. */
  public static void main(String[] args) {
    try {
      Properties settings = Utils.loadProps(args[0]);
      formatIfNew(settings.getProperty("log.dirs"));
      var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
      Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
      server.startup();
      server.awaitShutdown();
    } catch (Exception e) {
      System.getLogger("kafka").log(System.Logger.Level.ERROR, "The broker failed", e);
      // Half-started, the broker has threads that would keep the JVM alive.
      Runtime.getRuntime().halt(1);
    }
  }

  private static void formatIfNew(String folder) throws Exception {
    if (Files.exists(Path.of(folder, "meta.properties"))) {
      return;
    }
    new Formatter()
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName("CONTROLLER")
        .setSupportedFeatures(Feature.PRODUCTION_FEATURES)
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .addDirectory(folder)
        .setMetadataLogDirectory(folder)
        .run();
  }
}
