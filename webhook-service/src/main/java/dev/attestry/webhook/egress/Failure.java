package dev.attestry.webhook.egress;

import dev.attestry.platform.destination.BadDestinationException;
import io.netty.handler.proxy.ProxyConnectException;
import java.net.UnknownHostException;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Why a POST got no answer. Exception messages can quote the URL, so only the kind is kept. */
@Schema(name = "WebhookError")
public enum Failure {
  DNS_FAILED,
  DESTINATION_NOT_ALLOWED,
  CONNECTION_FAILED,
  /** The egress proxy did not open the tunnel. */
  PROXY_FAILED,
  TLS_FAILED,
  TIMEOUT,
  /** The request could not be prepared; the service's log has the cause. */
  INTERNAL_ERROR;

  static Failure of(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadDestinationException) {
        return DESTINATION_NOT_ALLOWED;
      }
      if (cause instanceof UnknownHostException) {
        return DNS_FAILED;
      }
      if (cause instanceof ProxyConnectException) {
        return PROXY_FAILED;
      }
      if (cause instanceof SSLException) {
        return TLS_FAILED;
      }
    }
    return CONNECTION_FAILED;
  }
}
