package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps back what a vault's owner does not show: comments, templates, the trash and some notes. */
final class PrivateNotes implements PublishRule, ReadHook {
  /** The settings of Obsidian and of its plugins that name templates, or folders of them. */
  private static final Map<String, List<String>> TEMPLATE_SETTINGS =
      Map.of(
          "templates.json", List.of("folder"),
          "daily-notes.json", List.of("template"),
          "zk-prefixer.json", List.of("template"),
          "note-composer.json", List.of("template"),
          "plugins/periodic-notes/data.json", List.of("template", "templatePath"),
          "plugins/templater-obsidian/data.json",
              List.of("templates_folder", "user_scripts_folder", "template"));

  private final Vault vault;
  private final boolean bare;
  private final Set<String> unpublished = ConcurrentHashMap.newKeySet();

  // The names of the files that are used by what is kept back, and by what is not.
  private final Set<String> usedInPrivate = ConcurrentHashMap.newKeySet();
  private final Set<String> usedInPublic = ConcurrentHashMap.newKeySet();
  private @Nullable Set<String> templates;

  /** {@code bare} says that the site is only its notes, so that no layout can need a file. */
  PrivateNotes(Vault vault, boolean bare) {
    this.vault = vault;
    this.bare = bare;
  }

  @Override
  public String name() {
    return "obsidian";
  }

  @Override
  public Optional<String> againstPath(String path, Context context) {
    if (("/" + path).contains("/.trash/")) {
      return Optional.of("it is in Obsidian's trash");
    }
    Set<String> named = templates(context);
    for (String place = Notes.key(path); !place.isEmpty(); place = Names.folder(place)) {
      if (named.contains(place)) {
        return Optional.of("it is one of Obsidian's templates");
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> againstPage(Resource page, Context context) {
    return unpublished.contains(page.path())
        ? Optional.of("it has \"publish: false\"")
        : Optional.empty();
  }

  @Override
  public Optional<String> againstCopy(String path, Context context) {
    String name = Notes.key(Names.file(path));
    return usedInPrivate.contains(name) && !usedInPublic.contains(name)
        ? Optional.of("only comments and unpublished notes use it")
        : Optional.empty();
  }

  @Override
  public String beforeRead(Resource source, Context context) {
    if (!vault.holds(source.path()) || !context.site().isMarkdown(source.path())) {
      return source.content();
    }
    // Some kinds of site pass on only the keys that they know.
    noteIfUnpublished(source);
    Comments comments = Comments.in(source.content());
    if (comments.unclosed() >= 0 && !unpublished.contains(source.path())) {
      context.report(
          Diagnostic.warning("this comment is never closed, so the rest of the note is left out")
              .at(source.contentLine() + comments.unclosed(), 1)
              .withHint("close it with %%, or write \\%\\% for the signs themselves"));
    }
    noteUses(comments.hidden(), usedInPrivate);
    return comments.shown();
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    if (vault.holds(page.path())) {
      noteIfUnpublished(page);
    }
    Set<String> used = unpublished.contains(page.path()) ? usedInPrivate : usedInPublic;
    noteUses(page.content(), used);
    for (String value : NoteProperties.texts(page.data())) {
      noteUses(value.contains("[[") ? value : "[[" + value + "]]", used);
    }
    return page;
  }

  private void noteIfUnpublished(Resource page) {
    if (!Loose.flag(page.data().get("publish"), true)) {
      unpublished.add(page.path());
    }
  }

  private void noteUses(String text, Set<String> used) {
    if (bare) {
      for (String name : Target.namesIn(text)) {
        used.add(Notes.key(Names.file(name)));
      }
    }
  }

  private synchronized Set<String> templates(Context context) {
    if (templates == null) {
      Set<String> found = new HashSet<>();
      for (String root : vault.roots()) {
        Path folder = context.source().resolve(root).normalize();
        if (folder.startsWith(context.project())) {
          for (String name : templatesOf(root, context)) {
            String path = context.source().relativize(folder.resolve(name).normalize()).toString();
            found.add(Notes.key(path.replace('\\', '/')));
            found.add(Notes.key(path.replace('\\', '/') + ".md"));
          }
        }
      }
      templates = found;
    }
    return templates;
  }

  private static List<String> templatesOf(String root, Context context) {
    List<String> names = new ArrayList<>();
    for (String settings : new TreeSet<>(TEMPLATE_SETTINGS.keySet())) {
      SiteFile file = context.read(Names.join(root, ".obsidian/" + settings)).orElse(null);
      if (file != null && file.size() > 0) {
        Object values = context.loaders().readData(file.shown(), file.bytes()).value();
        collect(values, Objects.requireNonNull(TEMPLATE_SETTINGS.get(settings)), names);
      }
    }
    return names;
  }

  private static void collect(@Nullable Object value, List<String> keys, List<String> names) {
    for (Object item : Loose.items(value)) {
      for (Map.Entry<String, Object> entry : Loose.map(item).entrySet()) {
        if (keys.contains(entry.getKey()) && entry.getValue() instanceof String written) {
          String name = Names.normalize(written.strip());
          if (!name.isEmpty()) {
            names.add(name);
          }
        } else {
          collect(entry.getValue(), keys, names);
        }
      }
    }
  }
}
