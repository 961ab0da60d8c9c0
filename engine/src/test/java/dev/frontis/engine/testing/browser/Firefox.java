package dev.frontis.engine.testing.browser;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Firefox, which is sized and listened to over WebDriver BiDi and otherwise set by preferences. */
final class Firefox extends Browser {
  private static final String SCHEME = "layout.css.prefers-color-scheme.content-override";
  private static final List<String> SWITCHED_OFF =
      List.of(
          "app.normandy.enabled",
          "app.update.auto",
          "browser.region.update.enabled",
          "datareporting.healthreport.uploadEnabled",
          "datareporting.policy.dataSubmissionEnabled",
          "dom.push.connection.enabled",
          "extensions.systemAddon.update.enabled",
          "extensions.update.enabled",
          "media.gmp-manager.updateEnabled",
          "network.captive-portal-service.enabled",
          "network.connectivity-service.enabled",
          "network.prefetch-next",
          "network.proxy.allow_bypass",
          "network.proxy.failover_direct",
          "toolkit.telemetry.unified",
          // Each of these starts processes that a test has no use for.
          "browser.newtab.preload",
          "dom.ipc.processPrelaunch.enabled",
          "fission.autostart");

  private final HttpServer deadEnd;
  private final Bidi bidi;
  private final List<String> errors = new ArrayList<>();

  private Firefox(Driver driver, HttpServer deadEnd) {
    super(driver);
    this.deadEnd = deadEnd;
    bidi = new Bidi(URI.create((String) driver.capability("webSocketUrl")), this::hear);
    List<String> events =
        List.of("log.entryAdded", "network.responseCompleted", "network.fetchError");
    bidi.send("session.subscribe", Map.of("events", events));
  }

  /** Firefox looks up no names, and its proxy for all but loopback is a server that hangs up. */
  static Firefox start(Path program) throws IOException {
    HttpServer deadEnd =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    deadEnd.createContext("/", HttpExchange::close);
    deadEnd.start();
    Map<String, Object> preferences = new HashMap<>();
    SWITCHED_OFF.forEach(name -> preferences.put(name, false));
    preferences.put("network.dns.disabled", true);
    preferences.put("network.trr.mode", 5);
    preferences.put("network.proxy.type", 1);
    for (String scheme : List.of("http", "ssl")) {
      preferences.put("network.proxy." + scheme, "127.0.0.1");
      preferences.put("network.proxy." + scheme + "_port", deadEnd.getAddress().getPort());
    }
    preferences.put(SCHEME, 1);
    Map<String, ?> options = Map.of("args", List.of("-headless"), "prefs", preferences);
    Driver driver = null;
    try {
      driver =
          new Driver(
              // Changing a preference of a running Firefox takes system access.
              List.of(
                  program.toString(), "--port=0", "--websocket-port=0", "--allow-system-access"),
              Map.of("MOZ_CRASHREPORTER_DISABLE", "1"),
              Map.of(
                  "moz:firefoxOptions",
                  options,
                  "webSocketUrl",
                  true,
                  "timeouts",
                  Map.of("script", 180_000)));
      return new Firefox(driver, deadEnd);
    } catch (IOException | RuntimeException e) {
      deadEnd.stop(0);
      if (driver != null) {
        driver.close();
      }
      throw e;
    }
  }

  @Override
  void setViewport(int width, int height) {
    Map<String, ?> viewport = Map.of("width", width, "height", height);
    bidi.send(
        "browsingContext.setViewport",
        Map.of("context", driver.get("/window"), "viewport", viewport));
  }

  @Override
  void setScheme(boolean dark) {
    setPreference("setIntPref", SCHEME, dark ? 0 : 1);
  }

  @Override
  void setScripts(boolean on) {
    setPreference("setBoolPref", "javascript.enabled", on);
  }

  @Override
  public List<String> errors() {
    // The answer comes after every event that was sent before it.
    bidi.send("browsingContext.getTree", Map.of());
    synchronized (errors) {
      List<String> heard = List.copyOf(errors);
      errors.clear();
      return heard;
    }
  }

  @Override
  public void close() {
    try {
      super.close();
    } finally {
      deadEnd.stop(0);
    }
  }

  private void setPreference(String setter, String name, Object value) {
    driver.post("/moz/context", Map.of("context", "chrome"));
    try {
      driver.run("Services.prefs." + setter + "(...arguments)", name, value);
    } finally {
      driver.post("/moz/context", Map.of("context", "content"));
    }
  }

  private void hear(Map<?, ?> event) {
    Object url = event.get("request") instanceof Map<?, ?> request ? request.get("url") : "";
    synchronized (errors) {
      if ("error".equals(event.get("level"))) {
        errors.add(String.valueOf(event.get("text")));
      } else if (event.get("response") instanceof Map<?, ?> response
          && ((Number) response.get("status")).intValue() >= 400) {
        errors.add(url + " " + response.get("status"));
      } else if (event.get("errorText") instanceof String why && !why.contains("ABORT")) {
        errors.add(url + " " + why);
      }
    }
  }
}
