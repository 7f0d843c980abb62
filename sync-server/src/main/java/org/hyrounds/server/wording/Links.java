package org.hyrounds.server.wording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** The addresses of the console's pages. IDs may hold any character, so they go in the query. */
public final class Links {
  private Links() {}

  /** A station's page; the overview if {@code page} is empty. Parameters as for {@link #with}. */
  public static String station(String station, String page, String... parameters) {
    return with("/stations/" + encode(station) + (page.isEmpty() ? "" : "/" + page), parameters);
  }

  public static String record(String station, String id) {
    return station(station, "record", "id", id);
  }

  /** Adds parameters, given as names and values in turn. An empty value is left out. */
  public static String with(String path, String... parameters) {
    StringBuilder link = new StringBuilder(path);
    for (int i = 0; i < parameters.length; i += 2) {
      if (!parameters[i + 1].isEmpty()) {
        link.append(link.indexOf("?") < 0 ? '?' : '&')
            .append(encode(parameters[i]))
            .append('=')
            .append(encode(parameters[i + 1]));
      }
    }
    return link.toString();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
