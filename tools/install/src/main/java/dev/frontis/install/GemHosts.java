package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DiagnosticException;
import dev.frontis.gemfile.internal.GemRequest;
import dev.frontis.gemfile.internal.GemSource;
import dev.frontis.gemfile.internal.Gemfile;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks servers of gems what they have. The mirror stands in for the public one alone. */
final class GemHosts {
  private static final String MIRROR = "FRONTIS_GEM_MIRROR";
  private static final Pattern CHECKSUM = Pattern.compile("[|,]checksum:([0-9a-f]{64})");

  private final Job job;
  private final Gemfile gemfile;
  private final Map<URI, Map<String, String>> indexes = new HashMap<>();

  GemHosts(Job job, Gemfile gemfile) {
    this.job = job;
    this.gemfile = gemfile;
  }

  /**
   * Returns the server that has a gem. The public one is taken only if each of the others shows
   * that it lacks the gem, since anybody may publish a gem of that name there.
   */
  GemSource choose(String name, List<GemSource> hosts) throws IOException {
    if (hosts.size() == 1) {
      return hosts.get(0);
    }
    GemSource found = null;
    for (GemSource host : hosts) {
      if (host.isPrivateHost() && !index(host, name).isEmpty()) {
        if (found != null) {
          throw unsettled(name, "both " + found.address() + " and " + host.address() + " have it");
        }
        found = host;
      }
    }
    if (found != null) {
      return found;
    }
    for (GemSource host : hosts) {
      if (host.isPrivateHost() && !hasIndex(host)) {
        throw unsettled(name, host.address() + " does not say which gems it has");
      }
    }
    return hosts.get(hosts.size() - 1);
  }

  static DiagnosticException unsettled(String name, String reason) {
    return Refusal.of(
        "cannot tell where the gem " + name + " comes from: " + reason,
        "give the gem a source in the Gemfile, written out in full, or run \"bundle lock\" and"
            + " commit Gemfile.lock");
  }

  /** A server with no index, or one that hides it from strangers, answers 404 for every gem. */
  private boolean hasIndex(GemSource host) throws IOException {
    for (GemRequest gem : gemfile.gems()) {
      if (host.equals(gem.source()) && !index(host, gem.name()).isEmpty()) {
        return true;
      }
    }
    String prefix = address(host, "/info/").toString();
    return indexes.entrySet().stream()
            .anyMatch(
                seen -> seen.getKey().toString().startsWith(prefix) && !seen.getValue().isEmpty())
        || lines(host, "/versions").contains("---");
  }

  /** Returns the checksums by version, from lines of "VERSION[-PLATFORM] NEEDS|checksum:SUM". */
  Map<String, String> index(GemSource host, String name) throws IOException {
    URI address = address(host, "/info/" + name);
    Map<String, String> sums = indexes.get(address);
    if (sums == null) {
      sums = new HashMap<>();
      for (String line : lines(host, "/info/" + name)) {
        String version = line.split(" ", 2)[0];
        Matcher sum = CHECKSUM.matcher(line);
        if (GemVersions.isVersion(version)) {
          sums.put(version, sum.find() ? sum.group(1) : "");
        } else if (version.matches("\\d[\\w.]*-.+")) {
          // A gem that is there only for some platforms is still this server's.
          sums.put(version, "");
        }
      }
      indexes.put(address, sums);
    }
    return sums;
  }

  private List<String> lines(GemSource host, String path) throws IOException {
    try (Scratch scratch = job.scratch()) {
      Path file = scratch.resolve("index");
      return get(host, path, file)
          ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
          : List.of();
    }
  }

  /** Writes what a server has at a path to a file. Returns false if it has no such thing. */
  boolean get(GemSource host, String path, Path file) {
    URI address = address(host, path);
    return job.downloads().get(address, host.isPrivateHost() ? login(host, address) : null, file);
  }

  URI address(GemSource host, String path) {
    if (!host.isPrivateHost()) {
      return job.downloads().locate(MIRROR, host.address(), path);
    }
    URI address = Downloads.address(host.address() + path);
    if (address == null) {
      throw Refusal.of(
          "the source " + host.address() + " is not an HTTP address", "correct the Gemfile");
    }
    return address;
  }

  /** Takes the login in the address, or else the one in the variable that Bundler reads. */
  private Downloads.Login login(GemSource host, URI address) {
    String variable =
        "BUNDLE_"
            + address.getHost().toUpperCase(Locale.ROOT).replace("-", "___").replace(".", "__");
    String written = gemfile.login(host);
    String text = written.isEmpty() ? job.downloads().environment().get(variable) : written;
    String hint = "set " + variable + " to USER:PASSWORD or a token that the server accepts";
    return new Downloads.Login(text == null ? "" : decoded(text), hint);
  }

  private static String decoded(String login) {
    try {
      return URLDecoder.decode(login.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return login;
    }
  }
}
