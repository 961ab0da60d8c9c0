package dev.frontis.install;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy as curl and Bundler do, by environment variables, or else as Java does. */
record Proxies(Map<String, String> environment) {
  /** Returns the proxy through which to reach an address, or null for none. */
  @Nullable URI of(URI target) {
    String proxy = variable(target.getScheme() + "_proxy");
    proxy = proxy.isEmpty() ? variable("all_proxy") : proxy;
    if (proxy.isEmpty()) {
      return ofJava(target);
    }
    if (isExempt(target)) {
      return null;
    }
    URI address = Downloads.address(proxy.contains("://") ? proxy : "http://" + proxy);
    if (address == null) {
      throw Refusal.of(
          "the proxy in the environment is not an HTTP address",
          "set " + target.getScheme() + "_proxy as http://HOST:PORT");
    }
    return address;
  }

  private boolean isExempt(URI target) {
    String host = "." + target.getHost().toLowerCase(Locale.ROOT);
    for (String entry : variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1)) {
      String suffix = "." + entry.replaceFirst("^\\*?\\.", "");
      if (entry.equals("*")
          || (!entry.isEmpty()
              && (host.endsWith(suffix) || (host + ":" + target.getPort()).endsWith(suffix)))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable URI ofJava(URI target) {
    ProxySelector selector = ProxySelector.getDefault();
    for (Proxy proxy : selector == null ? List.<Proxy>of() : selector.select(target)) {
      if (proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress at) {
        return Downloads.address("http://" + at.getHostString() + ":" + at.getPort());
      }
    }
    return null;
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
