package dev.frontis.engine.internal.serve;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values of the Host header that are answered. Any other name may be one that a web page has
 * pointed at this machine, to read the preview through the user's browser.
 *
 * @param given the name or address that the server was told to listen on
 * @param loopback whether only this machine can connect
 */
record Hosts(String given, boolean loopback) {
  // Any port will do: a tunnel or a container changes it.
  private static final Pattern HEADER = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d*)?");
  private static final Pattern ADDRESS = Pattern.compile("\\[.*|\\d+(\\.\\d+){3}");
  private static final Pattern IPV6_LOOPBACK = Pattern.compile("\\[[0:]*:0*1]");

  boolean allow(@Nullable String header) {
    Matcher parts = HEADER.matcher(header == null ? "" : header.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return false;
    }
    String name = parts.group(1);
    if (ADDRESS.matcher(name).matches()) {
      return !loopback || name.startsWith("127.") || IPV6_LOOPBACK.matcher(name).matches();
    }
    return name.equals("localhost") || name.endsWith(".localhost") || name.equalsIgnoreCase(given);
  }
}
