package dev.attestry.kyc.evidence;

import dev.attestry.platform.settings.BadSettingException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.utils.Md5Utils;

/** A bucket on S3, or on a server that speaks its protocol. */
final class S3Blobs implements Blobs {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);
  private static final Set<String> ABOUT_ONE_OBJECT =
      Set.of("NoSuchKey", "AccessDenied", "InvalidObjectState");

  private final S3Client client;
  private final String bucket;
  private final String prefix;

  S3Blobs(String bucket, FileSettings.S3 settings, AwsCredentialsProvider credentials) {
    this.bucket = bucket;
    prefix = settings.prefix().map(S3Blobs::asFolder).orElse("");
    Duration timeout = settings.timeout();
    if (timeout.toSeconds() < 1) {
      throw new BadSettingException("attestry.files.s3.timeout", "must be 1s or more");
    }
    S3ClientBuilder builder =
        S3Client.builder()
            .credentialsProvider(credentials)
            // Left open, the SDK would ask the instance's metadata service for it.
            .region(Region.of(settings.region().orElse("us-east-1")))
            .forcePathStyle(settings.pathStyle())
            // Not every S3 server takes trailing checksums, while all check a Content-MD5.
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false))
            .httpClientBuilder(
                UrlConnectionHttpClient.builder()
                    .connectionTimeout(CONNECT_TIMEOUT)
                    .socketTimeout(timeout.dividedBy(2)))
            .overrideConfiguration(call -> call.apiCallTimeout(timeout));
    settings.endpoint().map(S3Blobs::requireHttp).ifPresent(builder::endpointOverride);
    client = builder.build();
  }

  @Override
  public void put(String key, byte[] bytes) {
    try {
      client.putObject(
          put ->
              put.bucket(bucket)
                  .key(prefix + key)
                  .ifNoneMatch("*")
                  .contentMD5(Md5Utils.md5AsBase64(bytes)),
          // Unlike fromBytes, this makes no copy of a large photo.
          RequestBody.fromContentProvider(
              () -> new ByteArrayInputStream(bytes), bytes.length, "application/octet-stream"));
    } catch (SdkException e) {
      // The SDK's own retry is refused if the first try landed after all.
      boolean taken = e instanceof S3Exception answer && answer.statusCode() == 412;
      if (!taken || !Arrays.equals(get(key), bytes)) {
        throw new UncheckedIOException(new IOException(e));
      }
    }
  }

  @Override
  public byte[] get(String key) {
    try {
      return client
          .getObjectAsBytes(get -> get.bucket(bucket).key(prefix + key))
          .asByteArrayUnsafe();
    } catch (SdkException e) {
      if (e instanceof S3Exception answer
          && ABOUT_ONE_OBJECT.contains(String.valueOf(answer.awsErrorDetails().errorCode()))) {
        throw new MissingBlobException(key, e);
      }
      throw new UncheckedIOException(new IOException(e));
    }
  }

  @Override
  public void delete(String key) {
    try {
      client.deleteObject(delete -> delete.bucket(bucket).key(prefix + key));
    } catch (SdkException e) {
      throw new UncheckedIOException(new IOException(e));
    }
  }

  @Override
  public List<String> keysIn(String folder) {
    try {
      return client
          .listObjectsV2Paginator(
              list -> list.bucket(bucket).prefix(prefix + folder + "/").delimiter("/"))
          .contents()
          .stream()
          .map(object -> object.key().substring(prefix.length()))
          .filter(key -> !key.endsWith("/"))
          .toList();
    } catch (SdkException e) {
      throw new UncheckedIOException(new IOException(e));
    }
  }

  @Override
  public void close() {
    client.close();
  }

  private static String asFolder(String prefix) {
    String trimmed = prefix.replaceAll("^/+|/+$", "");
    return trimmed.isEmpty() ? "" : trimmed + "/";
  }

  private static URI requireHttp(URI endpoint) {
    if (endpoint.getHost() == null || !String.valueOf(endpoint.getScheme()).matches("https?")) {
      throw new BadSettingException("attestry.files.s3.endpoint", "must be an http or https URL");
    }
    return endpoint;
  }
}
