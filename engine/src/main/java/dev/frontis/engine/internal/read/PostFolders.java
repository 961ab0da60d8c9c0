package dev.frontis.engine.internal.read;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.FileName;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.PageReader.Read;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds back what lies in the folder of a post that is held back. A post's translations share its
 * folder, whose files are published if any of them is.
 */
final class PostFolders {
  private record Owner(Resource page, String locale, String objection) {}

  private final Settings settings;
  private final Permalinks permalinks;
  private final String usual;
  private final List<String> locales = new ArrayList<>(List.of("multi"));
  private final Map<String, List<Owner>> owners = new HashMap<>();

  PostFolders(Settings settings, Permalinks permalinks, List<Read> reads) {
    this.settings = settings;
    this.permalinks = permalinks;
    locales.addAll(settings.config().texts("available_locales"));
    usual = Loose.text(settings.config().get("default_locale"), "en");
    locales.add(usual);
    for (Read read : reads) {
      Resource page = read.resource();
      String folder = page == null ? null : folderOf(page);
      if (page != null && folder != null && !folder.equals(read.found().place().folder())) {
        owners
            .computeIfAbsent(folder, it -> new ArrayList<>())
            .add(new Owner(page, localeIn(page.path()), read.objection()));
      }
    }
    for (List<Owner> translations : owners.values()) {
      holdUndated(translations);
    }
  }

  /** A translation that does not give a date of its own waits for that of its post. */
  private void holdUndated(List<Owner> translations) {
    for (Owner held : List.copyOf(translations)) {
      if ((held.locale.isEmpty() || held.locale.equalsIgnoreCase(usual))
          && !held.objection.isEmpty()
          && held.objection.equals(Objections.toDate(held.page, settings))) {
        translations.replaceAll(
            it ->
                it.objection.isEmpty() && it.page.data().position("date").isEmpty()
                    ? new Owner(it.page, it.locale, held.objection)
                    : it);
      }
    }
  }

  /** Returns the objection that a page which has none of its own gets from its folder, or "". */
  String objection(Resource page) {
    String folder = folderOf(page);
    for (Owner owner : folder == null ? List.<Owner>of() : owners.getOrDefault(folder, List.of())) {
      if (owner.page.path().equals(page.path()) && !owner.objection.isEmpty()) {
        return owner.objection;
      }
    }
    // A post with a date of its own, or a member of another collection, is only filed there.
    boolean part =
        page.collection().equals(Collection.POSTS)
            && page.data().position("date").isEmpty()
            && FileName.of(page.path()).day().isEmpty()
            && FileName.of(Names.file(folder == null ? "" : folder) + ".md").day().isEmpty();
    return part ? objection(folder == null ? page.path() : folder) : "";
  }

  /** Returns the objection that a file gets from the nearest folder that a post owns, or "". */
  String objection(String path) {
    for (String folder = Names.folder(path); !folder.isEmpty(); folder = Names.folder(folder)) {
      List<Owner> translations = owners.get(folder);
      if (translations != null) {
        String locale = localeIn(path);
        List<Owner> own = new ArrayList<>(translations);
        own.removeIf(owner -> locale.isEmpty() || !owner.locale.equalsIgnoreCase(locale));
        for (Owner owner : own.isEmpty() ? translations : own) {
          if (owner.objection.isEmpty()) {
            return "";
          }
        }
        return "it belongs to " + (own.isEmpty() ? translations : own).get(0).page.path();
      }
    }
    return "";
  }

  /** Returns the folder that a page would own if its path named no locale, or null. */
  private @Nullable String folderOf(Resource page) {
    String path = page.path();
    String locale = localeIn(path);
    String stem = Names.withoutSuffix(path.endsWith(".liquid") ? Names.withoutSuffix(path) : path);
    String plain =
        locale.isEmpty()
            ? path
            : stem.endsWith("." + locale)
                ? Names.withoutSuffix(stem) + ".md"
                : Names.join(Names.folder(Names.folder(path)), Names.file(path));
    return permalinks.folderOwnedBy(page.withPath(plain));
  }

  /** Returns "de" for {@code a.de.md}, and for {@code de/index.md} in a folder; or else "". */
  private String localeIn(String path) {
    String stem = Names.stem(path.endsWith(".liquid") ? Names.withoutSuffix(path) : path);
    String named = Names.suffix(stem).replace(".", "");
    // An index is a translation even if the config does not list its locale yet.
    if (isLocale(named) || stem.equals("index." + named)) {
      return named;
    }
    String folder = Names.file(Names.folder(path));
    return stem.equals("index") && isLocale(folder) ? folder : "";
  }

  private boolean isLocale(String name) {
    for (String locale : locales) {
      if (locale.replace('_', '-').equalsIgnoreCase(name.replace('_', '-'))) {
        return true;
      }
    }
    return false;
  }
}
