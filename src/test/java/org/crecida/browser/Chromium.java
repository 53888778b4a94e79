package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The machine's own Chromium, started once. Without one, browser tests skip; in CI they fail. */
public final class Chromium {
  /** In order of preference: the headless shell has no window to draw, and is much lighter. */
  private static final List<String> NAMES =
      List.of(
          "chromium-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome",
          "chrome",
          "chrome.exe");

  private static Browser browser;

  private Chromium() {}

  public static synchronized Browser get() {
    if (browser == null) {
      Optional<Path> found = find();
      String absent =
          "No Chromium was found on the PATH or in CRECIDA_CHROMIUM, so this browser test is skipped.";
      assertThat(found.isPresent() || System.getenv("CI") == null).as("CI needs Chromium").isTrue();
      if (found.isEmpty()) {
        System.err.println(absent);
      }
      Assumptions.assumeTrue(found.isPresent(), absent);
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(found.get())
                      .setArgs(
                          List.of(
                              "--disable-background-networking",
                              "--disable-component-update",
                              "--disable-sync",
                              "--disable-gpu",
                              "--disable-quic")));
    }
    return browser;
  }

  private static Optional<Path> find() {
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    Stream<Path> onPath =
        NAMES.stream().flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv("CRECIDA_CHROMIUM")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst();
  }
}
