package dev.frontis.engine.internal.check;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.pipeline.Outcome;
import dev.frontis.engine.internal.pipeline.Pipeline;
import dev.frontis.engine.internal.pipeline.Snapshot;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.internal.plan.Portability;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.write.Changes;
import dev.frontis.engine.internal.write.SiteWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Renders a whole site in memory, and looks at the result as a visitor would. */
public final class Check {
  private final Snapshot snapshot;
  private final Map<String, Page> pages = new ConcurrentHashMap<>();

  private Check(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Throws {@link DiagnosticException} if the plugins or the config are broken. */
  public static Outcome run(Workspace workspace) {
    long start = System.nanoTime();
    Snapshot snapshot = Pipeline.load(workspace, Set.of(), SiteWriter::destination);
    Check check = new Check(snapshot);
    snapshot.outputs(workspace.progress()).each(check::read);
    Portability.report(snapshot.plan(), snapshot.problems(), true);
    check.followLinks();
    for (dev.frontis.api.site.Check plugin :
        snapshot.extensions().all(dev.frontis.api.site.Check.class)) {
      snapshot.extensions().run(plugin, plugin::check);
    }
    return snapshot.outcome(Changes.NONE, start);
  }

  private void read(Output output) {
    if (Names.isHtml(output.path())) {
      pages.put(output.path(), Page.ofHtml(output, output.bytes()));
    } else if (Names.extension(output.path()).equals("css")) {
      pages.put(output.path(), Page.ofCss(output, output.bytes()));
    } else if (output instanceof Output.Rendered) {
      output.bytes();
    }
  }

  private void followLinks() {
    Settings settings = snapshot.settings();
    LinkCheck links =
        new LinkCheck(
            settings.url().replaceFirst("/$", ""),
            settings.basePath(),
            snapshot.plan().outputs(),
            pages,
            settings.config().texts("check.ignore"),
            settings.config().texts("check.allow"),
            new Sources(snapshot));
    List<Page> all = new ArrayList<>(new TreeMap<>(pages).values());
    for (String skipped : settings.config().texts("check.skip")) {
      all.removeIf(page -> ("/" + page.output().path()).startsWith(skipped));
    }
    Map<String, List<Diagnostic>> unplaced = new HashMap<>();
    for (List<Diagnostic> problems : Parallel.map(all, links::check)) {
      for (Diagnostic problem : problems) {
        if (problem.line() > 0) {
          snapshot.problems().add(problem);
        } else {
          String key = problem.message() + problem.hint();
          unplaced.computeIfAbsent(key, it -> new ArrayList<>()).add(problem);
        }
      }
    }
    unplaced.values().forEach(same -> snapshot.problems().add(summary(same)));
  }

  /** A link that a layout computes is in every page, and is one fault. */
  private static Diagnostic summary(List<Diagnostic> same) {
    int others = same.size() - 1;
    return others == 0 ? same.get(0) : same.get(0).via("and in " + others + " more");
  }
}
