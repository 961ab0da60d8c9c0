package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.config.RemoteTheme;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Chooses the version of a gem, and installs it from a host of gems or from GitHub. */
record RubyGems(Job job, Gemfile gemfile, LoaderRegistry loaders) {
  private static final String MIRROR = "FRONTIS_GEM_MIRROR";
  private static final String HOST = "https://rubygems.org";
  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*");
  private static final Pattern CHECKSUM = Pattern.compile("[|,]checksum:([0-9a-f]{64})");

  /** A gem that was got, and the gems that it needs. One with native code is not in the store. */
  record Got(LockEntry entry, GemSpec spec) {}

  /**
   * The version is that of Gemfile.lock; else that of frontis.lock, if it meets the request; else
   * the newest that does.
   *
   * @param usual the version to take if nothing asks for another, or ""
   */
  Got install(GemRequest request, String usual) throws IOException {
    String name = request.name();
    if (!NAME.matcher(name).matches()) {
      throw Refusal.of("\"" + name + "\" is not the name of a gem", "correct it");
    }
    if (!request.repository().isEmpty()) {
      return fromGitHub(request);
    }
    String version = gemfile.lockedVersion(name);
    LockEntry locked = job.locked(LockEntry.Kind.GEM, name);
    if (locked != null && fits(locked, version, request)) {
      return job.installed().has(locked)
          ? new Got(
              locked, new GemSpec(locked.needs().stream().map(GemRequest::any).toList(), false))
          : download(name, locked.get(LockEntry.VERSION), locked.get(LockEntry.SHA256), Lock.FILE);
    }
    Map<String, String> index = index(name);
    if (version.isEmpty()) {
      version = choose(request, usual, index.keySet());
    }
    String sum = gemfile.lockedChecksum(name, version);
    return sum.isEmpty()
        ? download(name, version, index.getOrDefault(version, ""), "the host's index")
        : download(name, version, sum, "Gemfile.lock");
  }

  private static boolean fits(LockEntry locked, String bundled, GemRequest request) {
    String version = locked.get(LockEntry.VERSION);
    return GemVersions.isVersion(version)
        && (bundled.isEmpty()
            ? GemVersions.meets(version, request.requirements())
            : version.equals(bundled));
  }

  private String choose(GemRequest request, String usual, Set<String> versions) {
    List<String> asked = request.requirements();
    boolean usualFits = !usual.isEmpty() && GemVersions.meets(usual, asked);
    if (usualFits
        && (asked.isEmpty() || versions.isEmpty() || gemfile.gems().containsKey("github-pages"))) {
      return usual;
    }
    String exact = GemVersions.exact(asked);
    if (versions.isEmpty() && !exact.isEmpty()) {
      return exact;
    }
    boolean early = asked.stream().anyMatch(GemVersions::isPrerelease);
    return versions.stream()
        .filter(version -> GemVersions.meets(version, asked))
        .max(
            Comparator.comparing((String version) -> early || !GemVersions.isPrerelease(version))
                .thenComparing(GemVersions::compare))
        .orElseThrow(
            () ->
                versions.isEmpty()
                    ? missing(request.name(), address("/info/" + request.name()))
                    : Refusal.of(
                        "no version of the gem "
                            + request.name()
                            + " is "
                            + String.join(" and ", asked),
                        "correct the Gemfile"));
  }

  /** Returns the checksums by version, from lines of "VERSION[-PLATFORM] NEEDS|checksum:SUM". */
  private Map<String, String> index(String name) throws IOException {
    Map<String, String> sums = new HashMap<>();
    try (Scratch scratch = job.scratch()) {
      Path file = scratch.resolve("info");
      if (job.downloads().get(address("/info/" + name), file)) {
        for (String line : new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
          String version = line.split(" ", 2)[0];
          Matcher sum = CHECKSUM.matcher(line);
          if (GemVersions.isVersion(version)) {
            sums.put(version, sum.find() ? sum.group(1) : "");
          }
        }
      }
    }
    return sums;
  }

  private Got download(String name, String version, String expected, String witness)
      throws IOException {
    String title = name + " " + version;
    if (!GemVersions.isVersion(version)) {
      throw Refusal.of("\"" + version + "\" is not a version of " + name, "correct Gemfile.lock");
    }
    job.say("Getting " + title);
    try (Scratch scratch = job.scratch()) {
      Path gem = scratch.resolve("gem");
      URI address = address("/gems/" + name + "-" + version + ".gem");
      if (!job.downloads().get(address, gem)) {
        throw missing(title, address);
      }
      String sum = Sha256.of(gem);
      if (!expected.isEmpty() && !expected.equals(sum)) {
        throw Refusal.wrongChecksum(
            title,
            witness,
            expected,
            sum,
            "a released gem never changes, so check the mirror and the proxy");
      }
      Unpacker unpacker = new Unpacker(title, scratch.resolve("files"), job.downloads().limits());
      GemSpec spec;
      try {
        spec = GemSpec.unpack(gem, unpacker, loaders);
      } catch (IOException e) {
        throw Refusal.of(
            "cannot unpack " + title + ": " + e.getMessage(),
            "check the mirror and the disk, and try again");
      }
      String needs =
          spec.needs().stream().map(GemRequest::name).sorted().collect(Collectors.joining(","));
      LockEntry entry =
          new LockEntry(
              LockEntry.Kind.GEM,
              name,
              Map.of(LockEntry.VERSION, version, LockEntry.SHA256, sum, LockEntry.NEEDS, needs));
      if (!spec.isNative()) {
        unpacker.warning().ifPresent(job.warnings());
        Scratch.publish(scratch.resolve("files"), job.installed().place(entry));
      }
      return new Got(entry, spec);
    }
  }

  private Got fromGitHub(GemRequest request) throws IOException {
    Map<String, String> facts =
        Map.of(
            LockEntry.VERSION,
            request.repository(),
            LockEntry.COMMIT,
            gemfile.lockedCommit(request.name()));
    LockEntry entry =
        new GitHubArchives(job)
            .install(
                new LockEntry(LockEntry.Kind.GEM, request.name(), facts),
                RemoteTheme.parse(request.repository()));
    return new Got(
        entry, GemSpec.ofSource(job.installed().place(entry).resolve(request.name() + ".gemspec")));
  }

  private URI address(String path) {
    return job.downloads().locate(MIRROR, HOST, path);
  }

  private static DiagnosticException missing(String title, URI address) {
    return Refusal.of(
        "there is no gem " + title + " at " + Downloads.shown(address),
        "check its name here, and its version in Gemfile and Gemfile.lock");
  }
}
