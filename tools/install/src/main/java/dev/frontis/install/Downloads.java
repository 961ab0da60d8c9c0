package dev.frontis.install;

import dev.frontis.api.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.http.Header;
import org.apache.http.HttpHost;
import org.apache.http.HttpResponse;
import org.apache.http.auth.AuthScope;
import org.apache.http.auth.UsernamePasswordCredentials;
import org.apache.http.client.CredentialsProvider;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.conn.ssl.SSLConnectionSocketFactory;
import org.apache.http.impl.client.BasicCredentialsProvider;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.jspecify.annotations.Nullable;

/** Gets files over HTTP. It follows redirects, and tries again after a fault that may pass. */
record Downloads(Map<String, String> environment, Limits limits, Consumer<String> progress) {
  private static final int TRIES = 3;
  private static final int REDIRECTS = 10;
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int LONGEST_WAIT_SECONDS = 60;
  private static final long PROGRESS_BYTES = 5 << 20;
  private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);
  private static final String HINT = "check the network, the proxy and any mirror, and try again";

  /** An answer that asks us to come back; {@code seconds} is 0 if it does not say when. */
  private static final class Busy extends IOException {
    private static final long serialVersionUID = 1;
    private final long seconds;

    Busy(String message, long seconds) {
      super(message);
      this.seconds = seconds;
    }
  }

  /**
   * What a private server is told of the user.
   *
   * @param secret USER:PASSWORD, a token, or ""
   * @param hint what to do if the server turns it down
   */
  record Login(String secret, String hint) {
    String header() {
      String pair = secret.contains(":") ? secret : secret + ":";
      return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Returns the address of a path on a host, or on the mirror that a variable names. */
  URI locate(String variable, String host, String path) {
    String mirror = environment.getOrDefault(variable, "").strip();
    URI address = address((mirror.isEmpty() ? host : mirror.replaceFirst("/+$", "")) + path);
    if (address == null) {
      throw Refusal.of(variable + " is not an HTTP address", "write it as https://HOST/PATH");
    }
    return address;
  }

  /** Returns null unless the text is an HTTP or HTTPS address. */
  static @Nullable URI address(String text) {
    try {
      URI uri = new URI(text);
      boolean http = "http".equals(uri.getScheme()) || "https".equals(uri.getScheme());
      return http && uri.getHost() != null && uri.getPort() < 65536 ? uri : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  /** Returns an address without its password or query, which may hold a token. */
  static String shown(URI uri) {
    String port = uri.getPort() < 0 ? "" : ":" + uri.getPort();
    return uri.getScheme() + "://" + uri.getHost() + port + uri.getRawPath();
  }

  /** Writes what is at an address to a file. Returns false if the host has no such thing. */
  boolean get(URI uri, Path file) {
    return get(uri, null, file);
  }

  /** The login goes to the server of the address, and to no other to which that redirects. */
  boolean get(URI uri, @Nullable Login login, Path file) {
    for (int attempt = 1; ; attempt++) {
      try {
        return follow(uri, login, file, 0);
      } catch (IOException e) {
        long asked = e instanceof Busy busy ? busy.seconds : 0;
        String cause =
            e instanceof Busy
                ? e.getMessage()
                : e.getClass().getSimpleName() + ": " + e.getMessage();
        if (attempt == TRIES || asked > LONGEST_WAIT_SECONDS) {
          throw Refusal.of(
              "cannot download " + shown(uri) + ": " + cause,
              asked > 0 ? "try again in " + asked + " seconds" : HINT);
        }
        progress.accept("  " + cause + "; trying again");
        pause(Math.max(asked * 1000, attempt * limits.pauseMillis()));
      }
    }
  }

  private boolean follow(URI uri, @Nullable Login login, Path file, int redirects)
      throws IOException {
    HttpGet request = new HttpGet(uri);
    if (login != null && !login.secret().isEmpty()) {
      request.setHeader("Authorization", login.header());
    }
    try (CloseableHttpClient client = client(uri);
        CloseableHttpResponse response = client.execute(request)) {
      int status = response.getStatusLine().getStatusCode();
      String answer = "the host answered " + status;
      if (MOVED.contains(status)) {
        URI to = next(uri, header(response, "Location"), redirects);
        boolean stays = to.resolve("/").equals(uri.resolve("/"));
        return follow(to, stays ? login : null, file, redirects + 1);
      } else if (status == 404 || status == 410) {
        return false;
      } else if (status == 429 || status >= 500) {
        String wait = header(response, "Retry-After");
        throw new Busy(answer, wait.matches("\\d{1,9}") ? Long.parseLong(wait) : 0);
      } else if (status != 200) {
        String hint = login != null && (status == 401 || status == 403) ? login.hint() : HINT;
        throw Refusal.of("cannot download " + shown(uri) + ": " + answer, hint);
      }
      save(uri, response, file);
      return true;
    }
  }

  private static URI next(URI from, String location, int redirects) {
    URI to;
    try {
      to = location.isEmpty() ? null : address(from.resolve(new URI(location)).toString());
    } catch (URISyntaxException e) {
      to = null;
    }
    if (to == null || (from.getScheme().equals("https") && to.getScheme().equals("http"))) {
      throw Refusal.of(shown(from) + " redirects to an address that is not safe to follow", HINT);
    }
    if (redirects == REDIRECTS) {
      throw Refusal.of(shown(from) + " redirects without end", HINT);
    }
    return to;
  }

  /** The client throws if a body ends before its stated length or its last chunk. */
  private void save(URI uri, HttpResponse response, Path file) throws IOException {
    long stated = response.getEntity().getContentLength();
    // Closing this stream would read it to its end; closing the response drops it.
    InputStream in = response.getEntity().getContent();
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[65536];
      long total = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (Math.max(stated, total + count) > limits.download()) {
          throw Refusal.of(
              shown(uri) + " is larger than " + Limits.size(limits.download()),
              "copy the files that the site needs into _themes/NAME/");
        }
        out.write(buffer, 0, count);
        if ((total + count) / PROGRESS_BYTES > total / PROGRESS_BYTES) {
          progress.accept(
              "  " + Limits.size(total + count) + (stated > 0 ? " of " + Limits.size(stated) : ""));
        }
        total += count;
      }
    }
  }

  private CloseableHttpClient client(URI uri) {
    URI proxy = new Proxies(environment).of(uri);
    CredentialsProvider credentials = new BasicCredentialsProvider();
    RequestConfig.Builder config =
        RequestConfig.custom().setConnectTimeout(TIMEOUT_MILLIS).setSocketTimeout(TIMEOUT_MILLIS);
    if (proxy != null) {
      config.setProxy(new HttpHost(proxy.getHost(), proxy.getPort(), proxy.getScheme()));
      if (proxy.getUserInfo() != null) {
        String[] login =
            (proxy.getUserInfo() + (proxy.getUserInfo().contains(":") ? "" : ":")).split(":", 2);
        credentials.setCredentials(
            new AuthScope(proxy.getHost(), proxy.getPort()),
            new UsernamePasswordCredentials(login[0], login[1]));
      }
    }
    return HttpClients.custom()
        .setDefaultRequestConfig(config.build())
        .setDefaultCredentialsProvider(credentials)
        .setSSLSocketFactory(SSLConnectionSocketFactory.getSystemSocketFactory())
        .setUserAgent("Frontis/" + Plugins.frontisVersion())
        .disableRedirectHandling()
        .disableAutomaticRetries()
        .disableCookieManagement()
        .build();
  }

  private static String header(HttpResponse response, String name) {
    Header header = response.getFirstHeader(name);
    return header == null ? "" : header.getValue().strip();
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.of("the download was interrupted", "try again");
    }
  }
}
