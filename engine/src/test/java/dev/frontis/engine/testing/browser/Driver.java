package dev.frontis.engine.testing.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.io.Writer;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A WebDriver program that is already installed, and one session of it. */
final class Driver implements AutoCloseable {
  static final Gson JSON =
      new GsonBuilder()
          .serializeNulls()
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .create();
  private static final Pattern STARTED =
      Pattern.compile("(?:successfully on port |Listening on 127\\.0\\.0\\.1:)(\\d+)");

  private final Process process;
  private final String session;
  private final Map<?, ?> capabilities;

  Driver(List<String> command, Map<String, String> environment, Map<String, ?> wanted)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    process = builder.start();
    try {
      String sessions = "http://127.0.0.1:" + port() + "/session";
      Map<?, ?> made =
          (Map<?, ?>) call("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      session = sessions + "/" + made.get("sessionId");
      capabilities = (Map<?, ?>) made.get("capabilities");
    } catch (IOException | RuntimeException e) {
      stop();
      throw e;
    }
  }

  static Optional<Path> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Object capability(String name) {
    return capabilities.get(name);
  }

  Object get(String path) {
    return call("GET", session + path, null);
  }

  Object post(String path, Map<String, ?> body) {
    return call("POST", session + path, body);
  }

  Object run(String script, Object... arguments) {
    return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  @Override
  public void close() {
    try {
      call("DELETE", session, null);
    } finally {
      stop();
    }
  }

  private static Object call(String method, String url, Map<String, ?> body) {
    try {
      HttpURLConnection http =
          (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
      http.setRequestMethod(method);
      http.setReadTimeout(240_000);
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

  private String port() throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        Thread drain = new Thread(() -> discard(lines));
        drain.setDaemon(true);
        drain.start();
        return started.group(1);
      }
    }
    throw new IOException("the driver stopped without opening a port");
  }

  /** A browser stalls once the pipe that it logs to is full. */
  private static void discard(BufferedReader log) {
    try {
      log.transferTo(Writer.nullWriter());
    } catch (IOException stopped) {
      // The driver has ended, so there is nothing more to read.
    }
  }

  private void stop() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
  }
}
