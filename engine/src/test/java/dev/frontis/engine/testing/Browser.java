package dev.frontis.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven over WebDriver. It can reach only this machine's loopback address. */
public final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final Gson JSON =
      new GsonBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();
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

  private final Process driver;
  private final String session;

  private Browser(Process driver, String session) {
    this.driver = driver;
    this.session = session;
  }

  /** Starts a browser. Without Chromium the test is skipped, or fails under frontis.noSkips. */
  public static Browser start() throws IOException {
    Optional<Path> program =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromedriver"))
            .filter(Files::isExecutable)
            .findFirst();
    if (program.isEmpty() && Boolean.getBoolean("frontis.noSkips")) {
      fail("chromedriver is not on the PATH");
    }
    assumeTrue(program.isPresent(), "chromedriver is not on the PATH");
    Process driver =
        new ProcessBuilder(program.get().toString(), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      String sessions = "http://127.0.0.1:" + port(driver) + "/session";
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions", Map.of("args", FLAGS),
              "goog:loggingPrefs", Map.of("browser", "ALL"));
      Object made = call("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      return new Browser(driver, sessions + "/" + ((Map<?, ?>) made).get("sessionId"));
    } catch (IOException | RuntimeException e) {
      stop(driver);
      throw e;
    }
  }

  /** Loads a page and waits for its load event. */
  public void open(URI page) {
    post("/url", Map.of("url", page.toString()));
  }

  /** Returns a JavaScript expression's value: a String, Long, Double, Boolean, List or Map. */
  public Object eval(String expression) {
    return post(
        "/execute/sync", Map.of("script", "return (" + expression + ")", "args", List.of()));
  }

  /** Returns the visible text of the first element that matches, or null if none does. */
  public String text(String selector) {
    return (String) eval("document.querySelector(" + JSON.toJson(selector) + ")?.innerText");
  }

  /** Waits, across reloads, until a JavaScript expression is truthy. */
  public void await(String condition) {
    Eventually.passes(
        () -> {
          try {
            if (!Boolean.TRUE.equals(eval("!!(" + condition + ")"))) {
              fail("never true: " + condition + "\nthe page says: " + text("html"));
            }
          } catch (IllegalStateException reloading) {
            fail(reloading);
          }
        });
  }

  public void click(String selector) {
    post(element(selector) + "/click", Map.of());
  }

  /** Types into an element; WebDriver's code points stand for special keys. */
  public void type(String selector, String keys) {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  /** Sets the size of the viewport, in CSS pixels. */
  public void resize(int width, int height) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Sends a command of the DevTools protocol, such as Emulation.setEmulatedMedia. */
  public Object devTools(String command, Map<String, ?> parameters) {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** Returns the script errors and failed requests since the last call. */
  public List<String> errors() {
    List<String> errors = new ArrayList<>();
    for (Object entry : (List<?>) post("/se/log", Map.of("type", "browser"))) {
      if ("SEVERE".equals(((Map<?, ?>) entry).get("level"))) {
        errors.add((String) ((Map<?, ?>) entry).get("message"));
      }
    }
    return errors;
  }

  /** Returns the viewport as a PNG image. */
  public byte[] screenshot() {
    return Base64.getDecoder().decode((String) call("GET", session + "/screenshot", null));
  }

  @Override
  public void close() {
    try {
      call("DELETE", session, null);
    } finally {
      stop(driver);
    }
  }

  private String element(String selector) {
    Object found = post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + ((Map<?, ?>) found).values().iterator().next();
  }

  private Object post(String path, Map<String, ?> body) {
    return call("POST", session + path, body);
  }

  private static Object call(String method, String url, Map<String, ?> body) {
    try {
      HttpURLConnection http =
          (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
      http.setRequestMethod(method);
      http.setReadTimeout(120_000);
      if (body != null) {
        http.setDoOutput(true);
        http.setRequestProperty("Content-Type", "application/json");
        try (OutputStream out = http.getOutputStream()) {
          out.write(JSON.toJson(body).getBytes(UTF_8));
        }
      }
      boolean failed = http.getResponseCode() >= 400;
      try (InputStream in = failed ? http.getErrorStream() : http.getInputStream()) {
        Object answer = JSON.fromJson(new String(in.readAllBytes(), UTF_8), Object.class);
        Object value = ((Map<?, ?>) answer).get("value");
        if (failed) {
          throw new IllegalStateException(String.valueOf(((Map<?, ?>) value).get("message")));
        }
        return value;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String port(Process driver) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(driver.getInputStream(), UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver stopped without opening a port");
  }

  private static void stop(Process driver) {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
