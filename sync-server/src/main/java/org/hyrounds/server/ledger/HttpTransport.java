package org.hyrounds.server.ledger;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import okio.Buffer;
import org.hyrounds.sync.PinnedTrust;
import org.hyrounds.sync.Transport;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.Endpoint;
import org.hyrounds.sync.wire.SyncLimits;

/** Carries a station box's calls to its central server, with the JDK's HTTP client. */
public final class HttpTransport implements Transport {
  /** The longest message over a 60 kbit/s link. */
  private static final Duration CALL_MAX = Duration.ofMinutes(5);

  private static final Duration CONNECT_MAX = Duration.ofSeconds(30);

  private final Map<Endpoint, HttpClient> clients = new ConcurrentHashMap<>();

  @Override
  public Reply post(Endpoint server, String path, byte[] body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.address() + path))
            .header("Content-Type", Call.MEDIA_TYPE)
            .header("Accept-Encoding", "gzip")
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    Buffer received = new Buffer();
    // The client's own timeout ends with the headers, so the whole exchange is timed here.
    CompletableFuture<HttpResponse<Void>> exchange =
        clients
            .computeIfAbsent(server, HttpTransport::clientFor)
            .sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                    part ->
                        part.filter(bytes -> received.size() <= SyncLimits.MESSAGE_BYTES_MAX)
                            .ifPresent(received::write)));
    try {
      HttpResponse<Void> response = exchange.get(CALL_MAX.toSeconds(), TimeUnit.SECONDS);
      boolean zipped = response.headers().firstValue("Content-Encoding").orElse("").equals("gzip");
      try (InputStream in =
          zipped ? new GZIPInputStream(received.inputStream()) : received.inputStream()) {
        String retryAfter = response.headers().firstValue("Retry-After").orElse("");
        return new Reply(
            response.statusCode(), retryAfter, in.readNBytes(SyncLimits.MESSAGE_BYTES_MAX));
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
    } catch (TimeoutException e) {
      throw new IOException("No answer came in time.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      exchange.cancel(true);
    }
  }

  private static HttpClient clientFor(Endpoint server) {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .connectTimeout(CONNECT_MAX)
        .sslContext(new PinnedTrust(server).context())
        .build();
  }
}
