package dev.frontis.engine.internal.read;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.PageReader.Read;
import dev.frontis.engine.internal.support.Problems;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides what may be published. The read step tells it what it holds back, and the plan asks it
 * about the source of every output. An objection is a reason in the words that a build prints, or
 * "" if there is none. Thread-safe.
 */
public final class Gate implements Stage.Clearance {
  private final Settings settings;
  private final Inventory inventory;
  private final Extensions extensions;
  private final List<PublishRule> rules;
  private final Problems problems;
  private final Set<String> listed = new HashSet<>();
  private final Map<String, String> held = new ConcurrentHashMap<>();
  private final Map<String, String> copies = new ConcurrentHashMap<>();
  private volatile @Nullable PostFolders folders;
  private @Nullable Unignored git;

  Gate(Settings settings, Inventory inventory, Extensions extensions, Problems problems) {
    this.settings = settings;
    this.inventory = inventory;
    this.extensions = extensions;
    this.problems = problems;
    rules = extensions.all(PublishRule.class);
    for (SourceFile file : inventory.files) {
      listed.add(file.path());
    }
  }

  void hold(String path, String objection) {
    held.put(path, objection);
  }

  /**
   * Takes from the inventory the files that a plugin holds back unread, and returns their lines.
   */
  List<String> holdFiles() {
    List<String> lines = new ArrayList<>();
    for (Iterator<SourceFile> files = inventory.files.iterator(); hasRules() && files.hasNext(); ) {
      SourceFile file = files.next();
      try {
        String objection = ask(file.path(), false);
        if (!objection.isEmpty()) {
          hold(file.path(), objection);
          lines.add(file.shown() + ": " + objection);
          files.remove();
        }
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
        files.remove();
      }
    }
    return lines;
  }

  /**
   * Adds to what was read the objections of plugins and those that a post passes on to its folder.
   * The static files that are held back are dropped.
   */
  List<Read> holdPages(List<Read> reads, Permalinks permalinks) {
    List<Read> judged = new ArrayList<>(reads.size());
    boolean any = false;
    for (Read read : reads) {
      Resource page = read.resource();
      try {
        boolean open = read.objection().isEmpty() && hasRules();
        Read now = page != null && open ? new Read(read.found(), page, ask(page)) : read;
        any |= !now.objection().isEmpty();
        judged.add(now);
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
      }
    }
    return any ? withFolders(judged, new PostFolders(settings, permalinks, judged)) : judged;
  }

  private List<Read> withFolders(List<Read> reads, PostFolders owned) {
    folders = owned;
    List<Read> kept = new ArrayList<>(reads.size());
    for (Read read : reads) {
      String path = read.found().file().path();
      Resource page = read.resource();
      String objection = page == null ? owned.objection(path) : read.objection();
      objection = page != null && objection.isEmpty() ? owned.objection(page) : objection;
      if (!objection.isEmpty()) {
        hold(path, objection);
      }
      if (page != null || objection.isEmpty()) {
        kept.add(new Read(read.found(), page, objection));
      }
    }
    return kept;
  }

  @Override
  public boolean mayPublish(String path) {
    return objection(path).isEmpty();
  }

  @Override
  public boolean mayCopy(String path) {
    return objectionToCopy(path).isEmpty();
  }

  /** Returns the objection to a source and to all that is made from it. */
  public String objection(String source) {
    String path = Names.normalize(source);
    String objection = byName(path);
    if (!objection.isEmpty() || listed.contains(path)) {
      return objection;
    }
    // A link, or a file system that ignores case, gives a file a second name.
    Path root = settings.places().source();
    Path real = exists(path) ? DiskFolder.real(root.resolve(path)) : root;
    String other = real.startsWith(root) ? Names.of(root.relativize(real)) : "";
    return other.isEmpty() || other.equals(path) ? "" : byName(other);
  }

  /** Returns the objection to publishing a file as it is. */
  public String objectionToCopy(String source) {
    String path = Names.normalize(source);
    String objection = objection(path);
    return objection.isEmpty() ? askAboutCopy(path) : objection;
  }

  /**
   * Returns whether a page may be published. A hook may have kept one that was held back, or made
   * another from it, but a generator's fallback only shares its name.
   */
  public boolean admits(Resource page) {
    String path = page.path();
    int mark = path.lastIndexOf('#');
    return (mark >= 0 && !listed.contains(path))
        ? mayPublish(path.substring(0, mark))
        : !held.containsKey(path) || Loose.flag(page.data().get("fallback"), false);
  }

  private String ask(Resource page) {
    String objection = "";
    for (int i = 0; i < rules.size() && objection.isEmpty(); i++) {
      PublishRule rule = rules.get(i);
      objection =
          reason(extensions.require(rule, extensions.in(page), c -> rule.againstPage(page, c)));
    }
    return objection;
  }

  boolean hasRules() {
    return !rules.isEmpty();
  }

  synchronized boolean isIgnored(String path) {
    if (git == null) {
      git = new Unignored(settings, inventory.selection, problems);
    }
    return git.ignores(path);
  }

  private String askAboutCopy(String path) {
    String objection = rules.isEmpty() ? "" : copies.get(path);
    if (objection == null) {
      objection = ask(path, true);
      copies.put(path, objection);
    }
    return objection;
  }

  private String ask(String path, boolean copy) {
    String objection = "";
    for (int i = 0; i < rules.size() && objection.isEmpty(); i++) {
      PublishRule rule = rules.get(i);
      objection =
          reason(
              extensions.require(
                  rule,
                  problem -> problem.file().isEmpty() ? problem.in(settings.shown(path)) : problem,
                  c -> copy ? rule.againstCopy(path, c) : rule.againstPath(path, c)));
    }
    return objection;
  }

  private static String reason(Optional<String> given) {
    return given.isEmpty() ? "" : given.get().isBlank() ? "a plugin holds it back" : given.get();
  }

  /** What the walk of the source passed over is judged only when somebody asks for it. */
  private String byName(String path) {
    String known = held.get(path);
    if (known != null || listed.contains(path) || !exists(path)) {
      return known == null ? "" : known;
    }
    Selection selection = inventory.selection;
    PostFolders owned = folders;
    String objection = owned == null ? "" : owned.objection(path);
    if (!objection.isEmpty()) {
      return objection;
    } else if (selection.place(path).isDraft() && !Objections.showsDrafts(settings)) {
      return Objections.DRAFT;
    } else if (!Names.climbs(path) && selection.isHeldBack(path)) {
      return "the config excludes it";
    }
    return BareFolder.is(settings) && isIgnored(path) ? Objections.IGNORED : ask(path, false);
  }

  private boolean exists(String path) {
    return new File(settings.places().source().toFile(), path).isFile();
  }
}
