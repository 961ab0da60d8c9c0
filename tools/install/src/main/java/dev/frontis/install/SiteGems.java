package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.gemfile.internal.GemRequest;
import dev.frontis.gemfile.internal.GemSource;
import dev.frontis.gemfile.internal.Gemfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which gems a site needs, its theme and its Ruby libraries, and installs them. */
final class SiteGems {
  /** The generators that Frontis replaces, their servers and tools, and what JRuby comes with. */
  private static final Set<String> NEVER =
      Set.of(
          ("bridgetown bridgetown-builder bridgetown-core bridgetown-foundation bridgetown-paginate"
                  + " bridgetown-feed bridgetown-sitemap bridgetown-seo-tag bridgetown-redirect-from"
                  + " bridgetown-routes jekyll github-pages liquid kramdown kramdown-parser-gfm rouge"
                  + " puma falcon rack rackup roda webrick wdm listen http_parser.rb html-proofer"
                  + " pygments.rb tzinfo-data bundler rake base64 benchmark bigdecimal cgi csv date digest drb erb"
                  + " ffi json logger minitest mutex_m net-http openssl ostruct psych racc rexml"
                  + " securerandom set stringio strscan time uri yaml")
              .split(" ", -1));

  private final Job job;
  private final Wanted wanted;
  private final Gemfile gemfile;
  private final RubyGems host;
  private final Map<String, LockEntry> entries = new LinkedHashMap<>();

  /** A gem that both a private gem and a public one need is first sought beside the private one. */
  private final Deque<Need> first = new ArrayDeque<>();

  private final Deque<Need> later = new ArrayDeque<>();

  private record Need(GemRequest request, List<GemSource> sources) {
    boolean isElsewhere() {
      return sources.contains(GemSource.ELSEWHERE);
    }
  }

  SiteGems(Job job, Wanted wanted, LoaderRegistry loaders) {
    this.job = job;
    this.wanted = wanted;
    gemfile = job.installed().gemfile();
    host = new RubyGems(job, gemfile, new GemHosts(job, gemfile), loaders);
  }

  List<LockEntry> install() throws IOException {
    if (!wanted.theme().isEmpty()) {
      try {
        theme(named(wanted.theme()));
      } catch (DiagnosticException e) {
        throw new DiagnosticException(wanted.config().at("theme", e.diagnostic()), e);
      }
    }
    if (wanted.runsGems()) {
      libraries();
    }
    return List.copyOf(entries.values());
  }

  private Need named(String name) {
    return new Need(
        Objects.requireNonNullElse(gemfile.find(name), GemRequest.of(name, List.of())),
        gemfile.sourcesOf(name));
  }

  private void theme(Need need) throws IOException {
    GemRequest request = need.request();
    String hint =
        "copy its _layouts, _includes, _sass and assets into _themes/" + request.name() + "/";
    if (need.isElsewhere()) {
      throw Refusal.of(
          "the Gemfile takes " + request.name() + " from a place that Frontis does not read", hint);
    }
    RubyGems.Got got =
        host.install(request, need.sources(), wanted.site().rules().usualVersion(request.name()));
    if (got.spec().isNative()) {
      throw Refusal.of("the gem " + request.name() + " has native code", hint);
    }
    take(got);
  }

  /** Takes the first version that fits. Gemfile.lock settles what that cannot. */
  private void libraries() throws IOException {
    Set<String> seen = new HashSet<>(entries.keySet());
    seen.add(wanted.config().text("theme"));
    Stream.concat(
            gemfile.gems().stream().filter(gem -> !gem.isIdle()).map(GemRequest::name),
            wanted.gems().stream())
        .distinct()
        .forEach(name -> first.add(named(name)));
    while (!first.isEmpty() || !later.isEmpty()) {
      Need next = (first.isEmpty() ? later : first).remove();
      String name = next.request().name();
      LockEntry taken = entries.get(name);
      if (taken != null) {
        checkFits(taken, next.request());
      } else if (seen.add(name) && !NEVER.contains(name) && !wanted.supplied().contains(name)) {
        library(gemfile.find(name) == null ? next : named(name));
      }
    }
  }

  private void library(Need need) throws IOException {
    if (need.isElsewhere()) {
      leftOut(need.request(), "it comes from a folder, or a repository that is not on GitHub");
      return;
    }
    RubyGems.Got got = host.install(need.request(), need.sources(), "");
    if (got.spec().isNative()) {
      leftOut(need.request(), "it has native code");
    } else {
      take(got);
    }
  }

  private void take(RubyGems.Got got) throws IOException {
    entries.put(got.entry().name(), got.entry());
    GemSource source = got.entry().source();
    for (GemRequest request : got.spec().needs()) {
      List<GemSource> sources =
          source.kind() == GemSource.Kind.GITHUB && holds(got.entry(), request.name())
              ? List.of(GemSource.ELSEWHERE)
              : gemfile.sourcesOf(request.name(), List.of(source));
      (source.equals(GemSource.PUBLIC) ? later : first).add(new Need(request, sources));
    }
  }

  /** Bundler takes a gem from a folder of the repository that needs it, if there is one. */
  private boolean holds(LockEntry repository, String name) throws IOException {
    try (Stream<Path> files = Files.walk(job.installed().place(repository), 3)) {
      return files.anyMatch(file -> file.getFileName().toString().equals(name + ".gemspec"));
    }
  }

  private void checkFits(LockEntry taken, GemRequest request) {
    String version = taken.get(LockEntry.VERSION);
    if (GemVersions.isVersion(version) && !GemVersions.meets(version, request.requirements())) {
      job.warnings()
          .accept(
              Diagnostic.warning(
                      taken.title()
                          + " is installed, though "
                          + String.join(" and ", request.requirements())
                          + " is asked for too")
                  .withHint("name a version that suits both in the Gemfile"));
    }
  }

  private void leftOut(GemRequest request, String reason) {
    job.warnings()
        .accept(
            Diagnostic.warning("the gem " + request.name() + " is left out, since " + reason)
                .withHint("the build will name any file that needs it"));
  }
}
