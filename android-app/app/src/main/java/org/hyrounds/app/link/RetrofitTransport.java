package org.hyrounds.app.link;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.HostnameVerifier;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.RequestBody;
import okhttp3.ResponseBody;
import okio.BufferedSource;
import org.hyrounds.sync.PinnedTrust;
import org.hyrounds.sync.Transport;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.Endpoint;
import org.hyrounds.sync.wire.SyncLimits;
import retrofit2.Response;
import retrofit2.Retrofit;
import retrofit2.http.Body;
import retrofit2.http.POST;
import retrofit2.http.Url;

/** Carries sync messages over HTTP, trusting the key that was pinned at enrolment. */
public final class RetrofitTransport implements Transport {
  /** Every route of the protocol takes one signed message and gives one. */
  interface SyncApi {
    @POST
    retrofit2.Call<ResponseBody> post(@Url String url, @Body RequestBody message);
  }

  private static final MediaType MESSAGE = MediaType.get(Call.MEDIA_TYPE);
  private static final Duration CONNECT = Duration.ofSeconds(15);
  private static final Duration SILENCE = Duration.ofSeconds(60);

  /** The largest message over a link of 100 kbit/s, with room to spare. */
  private static final Duration WHOLE_CALL = Duration.ofMinutes(5);

  private final Map<Endpoint, SyncApi> apis = new ConcurrentHashMap<>();

  @Override
  public Reply post(Endpoint server, String path, byte[] body) throws IOException {
    SyncApi api;
    try {
      api = apis.computeIfAbsent(server, RetrofitTransport::apiOf);
    } catch (IllegalArgumentException unusableAddress) {
      throw new IOException(unusableAddress);
    }
    Response<ResponseBody> response =
        api.post(server.address() + path, RequestBody.create(body, MESSAGE)).execute();
    try (ResponseBody answer = response.isSuccessful() ? response.body() : response.errorBody()) {
      return new Reply(
          response.code(),
          Objects.requireNonNullElse(response.headers().get("Retry-After"), ""),
          answer == null ? new byte[0] : answer.bytes());
    }
  }

  private static SyncApi apiOf(Endpoint server) {
    PinnedTrust trust = new PinnedTrust(server);
    OkHttpClient plain = new OkHttpClient();
    HostnameVerifier byName = plain.hostnameVerifier();
    OkHttpClient client =
        plain
            .newBuilder()
            .sslSocketFactory(trust.context().getSocketFactory(), trust)
            .hostnameVerifier(
                (host, session) -> trust.isPinned(session) || byName.verify(host, session))
            .followRedirects(false)
            .connectTimeout(CONNECT)
            .readTimeout(SILENCE)
            .writeTimeout(SILENCE)
            .callTimeout(WHOLE_CALL)
            .addInterceptor(chain -> bounded(chain.proceed(chain.request())))
            .build();
    return new Retrofit.Builder()
        .baseUrl(server.address() + "/")
        .client(client)
        .build()
        .create(SyncApi.class);
  }

  /** Retrofit would read a body of any length into memory, whoever had sent it. */
  private static okhttp3.Response bounded(okhttp3.Response response) throws IOException {
    try (ResponseBody body = response.body()) {
      BufferedSource source = body.source();
      long length =
          source.request(SyncLimits.MESSAGE_BYTES_MAX)
              ? SyncLimits.MESSAGE_BYTES_MAX
              : source.getBuffer().size();
      return response
          .newBuilder()
          .body(ResponseBody.create(source.readByteArray(length), body.contentType()))
          .build();
    }
  }
}
