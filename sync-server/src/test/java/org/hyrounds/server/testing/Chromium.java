package org.hyrounds.server.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The machine's own Chromium, driven by Playwright, which is kept from downloading one. */
public final class Chromium implements AutoCloseable {
  public static final String ABSENT =
      "No chromium is on the PATH, so the browser tests are skipped.";

  private static final double PATIENCE_MILLIS = 60_000;

  /** What the pages' scripts threw, what their policy refused, and what they asked of others. */
  public final List<String> errors = new CopyOnWriteArrayList<>();

  private final Playwright playwright;
  private final Browser browser;

  /** Skips the test, saying so, where there is no Chromium on the PATH. */
  public Chromium() {
    Optional<Path> found = find();
    assumeTrue(found.isPresent(), ABSENT);
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(found.get())
                    .setArgs(List.of("--disable-gpu", "--disable-quic")));
  }

  public static Optional<Path> find() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      System.err.println(ABSENT);
    }
    return found;
  }

  /** A laptop's window with its own cookies, far from any station's time zone. */
  public Page open(String url) {
    Page page =
        browser
            .newContext(
                new Browser.NewContextOptions()
                    .setBaseURL(url)
                    .setTimezoneId("Pacific/Auckland")
                    .setViewportSize(1366, 768))
            .newPage();
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().startsWith(url + "/")) {
            errors.add("A page asked for " + request.url());
          }
        });
    page.navigate("/");
    return page;
  }

  /** A new window, signed in by the keyboard alone. */
  public Page signIn(String url, String login, String password) {
    Page page = open(url);
    page.locator("[name=login]:focus").waitFor();
    page.keyboard().type(login);
    page.keyboard().press("Tab");
    page.keyboard().type(password + "\n");
    page.locator("#sections").waitFor();
    return page;
  }

  @Override
  public void close() {
    playwright.close();
  }
}
