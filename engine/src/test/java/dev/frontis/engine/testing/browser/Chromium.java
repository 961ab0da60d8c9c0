package dev.frontis.engine.testing.browser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Chromium, whose DevTools protocol does what WebDriver has no command for. */
final class Chromium extends Browser {
  private static final List<String> FLAGS =
      List.of(
          "--headless=new",
          // The sandbox cannot start as root, which is how containers run tests.
          "--no-sandbox",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");

  Chromium(Path driver) throws IOException {
    super(
        new Driver(
            List.of(driver.toString(), "--port=0"),
            Map.of(),
            Map.of(
                "goog:chromeOptions", Map.of("args", FLAGS),
                "goog:loggingPrefs", Map.of("browser", "ALL"),
                "timeouts", Map.of("script", 180_000))));
  }

  @Override
  void setViewport(int width, int height) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @Override
  void setScheme(boolean dark) {
    Map<String, ?> scheme =
        Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
    devTools("Emulation.setEmulatedMedia", Map.of("features", List.of(scheme)));
  }

  @Override
  void setScripts(boolean on) {
    devTools("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
  }

  @Override
  public List<String> errors() {
    return ((List<?>) driver.post("/se/log", Map.of("type", "browser")))
        .stream()
            .map(entry -> (Map<?, ?>) entry)
            .filter(entry -> "SEVERE".equals(entry.get("level")))
            .map(entry -> (String) entry.get("message"))
            .toList();
  }

  private void devTools(String command, Map<String, ?> parameters) {
    driver.post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }
}
