package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.config.Wanted;
import dev.frontis.engine.internal.lock.LockEntry;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
  private final Deque<GemRequest> queue = new ArrayDeque<>();

  SiteGems(Job job, Wanted wanted, LoaderRegistry loaders) throws IOException {
    this.job = job;
    this.wanted = wanted;
    gemfile = Gemfile.of(wanted.site().real());
    host = new RubyGems(job, gemfile, loaders);
  }

  List<LockEntry> install() throws IOException {
    if (!wanted.theme().isEmpty()) {
      try {
        theme(gemfile.request(wanted.theme()));
      } catch (DiagnosticException e) {
        throw new DiagnosticException(wanted.config().at("theme", e.diagnostic()), e);
      }
    }
    if (wanted.runsGems()) {
      libraries();
    }
    return List.copyOf(entries.values());
  }

  private void theme(GemRequest request) throws IOException {
    String hint =
        "copy its _layouts, _includes, _sass and assets into _themes/" + request.name() + "/";
    if (request.isElsewhere()) {
      throw Refusal.of(
          "the Gemfile takes " + request.name() + " from a place that Frontis does not read", hint);
    }
    RubyGems.Got got = host.install(request, wanted.site().rules().usualVersion(request.name()));
    if (got.spec().isNative()) {
      throw Refusal.of("the gem " + request.name() + " has native code", hint);
    }
    entries.put(request.name(), got.entry());
    queue.addAll(got.spec().needs());
  }

  /** Takes the first version that fits. Gemfile.lock settles what that cannot. */
  private void libraries() throws IOException {
    Set<String> seen = new HashSet<>(entries.keySet());
    seen.add(wanted.config().text("theme"));
    gemfile.gems().values().stream().filter(gem -> !gem.isIdle()).forEach(queue::add);
    wanted.gems().forEach(name -> queue.add(gemfile.request(name)));
    for (GemRequest next = queue.poll(); next != null; next = queue.poll()) {
      String name = next.name();
      LockEntry taken = entries.get(name);
      if (taken != null) {
        checkFits(taken, next);
      } else if (seen.add(name) && !NEVER.contains(name) && !wanted.supplied().contains(name)) {
        library(gemfile.gems().getOrDefault(name, next));
      }
    }
  }

  private void library(GemRequest request) throws IOException {
    if (request.isElsewhere()) {
      leftOut(request, "it comes from a folder, or a repository that is not on GitHub");
      return;
    }
    RubyGems.Got got = host.install(request, "");
    if (got.spec().isNative()) {
      leftOut(request, "it has native code");
    } else {
      entries.put(request.name(), got.entry());
      queue.addAll(got.spec().needs());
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
