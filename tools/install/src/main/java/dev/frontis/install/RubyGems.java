package dev.frontis.install;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.config.RemoteTheme;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.gemfile.internal.GemRequest;
import dev.frontis.gemfile.internal.GemSource;
import dev.frontis.gemfile.internal.Gemfile;
import dev.frontis.gemfile.internal.GemfileLock;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Chooses the version of a gem, and installs it from a host of gems or from GitHub. */
record RubyGems(Job job, Gemfile gemfile, GemHosts hosts, LoaderRegistry loaders) {
  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*");

  /** A gem that was got, and the gems that it needs. One with native code is not in the store. */
  record Got(LockEntry entry, GemSpec spec) {}

  /**
   * Installs a gem from one of its sources, none of which is a folder.
   *
   * @param usual the version to take if nothing asks for another, or ""
   */
  Got install(GemRequest request, List<GemSource> sources, String usual) throws IOException {
    String name = request.name();
    if (!NAME.matcher(name).matches()) {
      throw Refusal.of("\"" + name + "\" is not the name of a gem", "correct it");
    }
    return switch (sources.get(0).kind()) {
      case HOST -> fromHost(request, host(name, sources), usual);
      case GITHUB -> fromGitHub(name, sources.get(0));
      case UNKNOWN, ELSEWHERE ->
          throw GemHosts.unsettled(name, "the Gemfile computes its source, and is never run");
    };
  }

  /** A gem that was locked as a private one goes public only when the user says so. */
  private GemSource host(String name, List<GemSource> sources) throws IOException {
    LockEntry before = job.installed().lock().find(LockEntry.Kind.GEM, name);
    GemSource was = before == null ? GemSource.PUBLIC : before.source();
    if (was.isPrivateHost() && sources.contains(was)) {
      return was;
    }
    GemSource host = hosts.choose(name, sources);
    if (!host.isPrivateHost() && !host.equals(was) && gemfile.find(name) == null && !job.update()) {
      throw Refusal.of(
          Lock.FILE
              + " has the gem "
              + name
              + " from "
              + was.address()
              + ", which the Gemfile no longer names for it",
          "name that source in the Gemfile; or, for the public gem of that name, run"
              + " \"frontis install --update\"");
    }
    return host;
  }

  /**
   * The version is that of Gemfile.lock; else that of frontis.lock, if it meets the request; else
   * the newest that does.
   */
  private Got fromHost(GemRequest request, GemSource host, String usual) throws IOException {
    String name = request.name();
    GemfileLock.Locked bundled = gemfile.lock().gem(name);
    String version = bundled.isFrom(host) ? bundled.version() : "";
    LockEntry locked = job.locked(LockEntry.Kind.GEM, name);
    if (locked != null && locked.source().equals(host) && fits(locked, version, request)) {
      List<GemRequest> needs =
          locked.needs().stream().map(need -> GemRequest.of(need, List.of())).toList();
      return job.has(locked)
          ? new Got(locked, new GemSpec(needs, false))
          : download(
              host, name, locked.get(LockEntry.VERSION), locked.get(LockEntry.SHA256), Lock.FILE);
    }
    Map<String, String> index = hosts.index(host, name);
    if (version.isEmpty()) {
      version = choose(request, host, usual, index.keySet());
    }
    String sum = bundled.isFrom(host) ? gemfile.lock().checksum(name, version) : "";
    return sum.isEmpty()
        ? download(host, name, version, index.getOrDefault(version, ""), "the host's index")
        : download(host, name, version, sum, "Gemfile.lock");
  }

  private static boolean fits(LockEntry locked, String bundled, GemRequest request) {
    String version = locked.get(LockEntry.VERSION);
    return GemVersions.isVersion(version)
        && (bundled.isEmpty()
            ? GemVersions.meets(version, request.requirements())
            : version.equals(bundled));
  }

  private String choose(GemRequest request, GemSource host, String usual, Set<String> versions) {
    List<String> asked = request.requirements();
    boolean isThere = !host.isPrivateHost() || versions.isEmpty() || versions.contains(usual);
    boolean usualFits = !usual.isEmpty() && isThere && GemVersions.meets(usual, asked);
    if (usualFits
        && (asked.isEmpty() || versions.isEmpty() || gemfile.find("github-pages") != null)) {
      return usual;
    }
    String exact = GemVersions.exact(asked);
    if (versions.isEmpty() && !exact.isEmpty()) {
      return exact;
    }
    boolean early = asked.stream().anyMatch(GemVersions::isPrerelease);
    return versions.stream()
        .filter(version -> GemVersions.isVersion(version) && GemVersions.meets(version, asked))
        .max(
            Comparator.comparing((String version) -> early || !GemVersions.isPrerelease(version))
                .thenComparing(GemVersions::compare))
        .orElseThrow(
            () ->
                versions.isEmpty()
                    ? missing(request.name(), hosts.address(host, "/info/" + request.name()))
                    : Refusal.of(
                        "no version of the gem "
                            + request.name()
                            + " is "
                            + String.join(" and ", asked),
                        "correct the Gemfile"));
  }

  private Got download(GemSource host, String name, String version, String expected, String witness)
      throws IOException {
    String title = name + " " + version;
    if (!GemVersions.isVersion(version)) {
      throw Refusal.of("\"" + version + "\" is not a version of " + name, "correct Gemfile.lock");
    }
    String source = host.isPrivateHost() ? host.address() : "";
    job.say("Getting " + title + (source.isEmpty() ? "" : " from " + source));
    try (Scratch scratch = job.scratch()) {
      Path gem = scratch.resolve("gem");
      String path = "/gems/" + name + "-" + version + ".gem";
      if (!hosts.get(host, path, gem)) {
        throw missing(title, hosts.address(host, path));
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
              Map.of(
                  LockEntry.VERSION,
                  version,
                  LockEntry.SHA256,
                  sum,
                  LockEntry.NEEDS,
                  needs,
                  LockEntry.SOURCE,
                  source));
      if (!spec.isNative()) {
        unpacker.warning().ifPresent(job.warnings());
        Store.publish(scratch.resolve("files"), job.installed().place(entry));
      }
      return new Got(entry, spec);
    }
  }

  private Got fromGitHub(String name, GemSource source) throws IOException {
    GemfileLock.Locked bundled = gemfile.lock().gem(name);
    boolean moved = !bundled.isFrom(source) && !bundled.sources().contains(GemSource.ELSEWHERE);
    Map<String, String> facts =
        Map.of(
            LockEntry.VERSION, source.address(), LockEntry.COMMIT, moved ? "" : bundled.commit());
    LockEntry entry =
        new GitHubArchives(job)
            .install(
                new LockEntry(LockEntry.Kind.GEM, name, facts),
                RemoteTheme.parse(source.address()));
    return new Got(
        entry, GemSpec.ofSource(job.installed().place(entry).resolve(name + ".gemspec")));
  }

  private static DiagnosticException missing(String title, URI address) {
    return Refusal.of(
        "there is no gem " + title + " at " + Downloads.shown(address),
        "check its name here, and its version in Gemfile and Gemfile.lock");
  }
}
