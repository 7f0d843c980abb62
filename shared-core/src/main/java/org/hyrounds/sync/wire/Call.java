package org.hyrounds.sync.wire;

import java.time.Instant;
import org.hyrounds.support.Names;

/** The tablets' routes. Each is a POST of one {@link Signed} message, answered by another. */
public enum Call {
  ENROL,
  PUSH,
  PULL,
  /** Lists the attachments that the server's records name and that it lacks. */
  WANTED,
  UPLOAD,
  DOWNLOAD;

  public static final String MEDIA_TYPE = "application/vnd.hyrounds.signed";

  /** Codes of problem documents that a client acts on. */
  public static final String UNKNOWN_DEVICE = "unknown_device";

  public static final String STALE_REQUEST = "stale_request";
  public static final String DAMAGED = "damaged_request";
  public static final String REVOKED = "revoked";

  public String path() {
    return "/sync/v1/" + type();
  }

  public String type() {
    return Names.of(this);
  }

  /** The server's answer to a request. It names that request, so it can answer no other. */
  public static Signed reply(Signer server, Signed request, Instant now, Body body) {
    Fields fields = new Fields().put("request", request.id()).put("time", now);
    return Signed.sign(server, "reply", new Body(fields.putAll(body.fields()), body.tail()));
  }

  public static boolean answers(Signed reply, Signed request) {
    return reply.type().equals("reply") && reply.header().text("request").equals(request.id());
  }
}
