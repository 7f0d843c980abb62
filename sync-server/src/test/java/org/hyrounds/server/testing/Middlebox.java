package org.hyrounds.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import org.hyrounds.sync.Transport;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.Endpoint;

/** Something between a tablet and its server, on a loopback port of its own. */
public final class Middlebox implements AutoCloseable {
  /** What it does with one request. */
  @FunctionalInterface
  public interface Behaviour {
    void handle(Passage passage) throws IOException;
  }

  public static final Behaviour PASS = passage -> passage.answer(passage.forward());

  private final com.sun.net.httpserver.HttpServer server;
  private final Endpoint target;
  private volatile Behaviour behaviour = PASS;

  /** Puts itself in a tablet's way. */
  public Middlebox(TestTablet tablet) throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    target = Endpoint.of(tablet.client.status().address(), "");
    server =
        com.sun.net.httpserver.HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          // Throwing makes the JDK's server drop the connection.
          behaviour.handle(new Passage(exchange));
          exchange.close();
        });
    server.start();
    tablet.client.moveTo("127.0.0.1:" + server.getAddress().getPort());
  }

  public void set(Behaviour next) {
    behaviour = next;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  /** One request on its way. */
  public final class Passage {
    public final byte[] body;
    private final HttpExchange exchange;

    private Passage(HttpExchange exchange) throws IOException {
      this.exchange = exchange;
      body = exchange.getRequestBody().readAllBytes();
    }

    public boolean is(Call call) {
      return exchange.getRequestURI().getPath().equals(call.path());
    }

    public Transport.Reply forward() throws IOException {
      return forward(body);
    }

    public Transport.Reply forward(byte[] changed) throws IOException {
      return TestServer.HTTP.post(target, exchange.getRequestURI().getPath(), changed);
    }

    /** Sends the server the headers and half of the body, then hangs up on both sides. */
    public void breakOff() throws IOException {
      URI address = URI.create(target.address());
      try (Socket socket = new Socket(address.getHost(), address.getPort())) {
        String head = "POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n";
        socket
            .getOutputStream()
            .write(head.formatted(exchange.getRequestURI(), body.length).getBytes(UTF_8));
        socket.getOutputStream().write(body, 0, body.length / 2);
      }
      hangUp();
    }

    public void hangUp() throws IOException {
      throw new IOException("The link is down.");
    }

    public void answer(Transport.Reply reply) throws IOException {
      answer(reply, reply.body().length, reply.body().length);
    }

    /** Announces one length, and sends another. */
    public void answer(Transport.Reply reply, int announced, int sent) throws IOException {
      if (!reply.retryAfter().isEmpty()) {
        exchange.getResponseHeaders().add("Retry-After", reply.retryAfter());
      }
      exchange.sendResponseHeaders(reply.status(), announced);
      exchange.getResponseBody().write(reply.body(), 0, sent);
      exchange.getResponseBody().flush();
      if (sent < announced) {
        hangUp();
      }
    }
  }
}
