package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Origin;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The extensions that a site uses, in their order, and where each came from. Immutable. */
public final class Registry {
  /** An extension, and the one in a JAR's index that answers for it: itself or its provider. */
  private record Entry(SiteExtension extension, @Nullable SiteExtension owner, boolean builtIn) {
    boolean isOf(Class<?> kind, Class<?> other) {
      return kind.isInstance(extension) || other.isInstance(extension);
    }
  }

  private final Plugins plugins;
  private final List<Entry> entries;
  private final Map<Class<?>, List<? extends SiteExtension>> kinds = new ConcurrentHashMap<>();

  private Registry(Plugins plugins, List<Entry> entries) {
    this.plugins = plugins;
    this.entries = entries;
  }

  /** Returns the extensions that pf4j found, and then the engine's own. */
  public static Registry of(Plugins plugins, List<SiteExtension> own) {
    List<Entry> entries = new ArrayList<>();
    for (SiteExtension found : plugins.extensions(SiteExtension.class)) {
      entries.add(new Entry(found, found, plugins.origin(found).isBuiltIn()));
    }
    for (SiteExtension extension : own) {
      entries.add(new Entry(extension, null, true));
    }
    return new Registry(plugins, entries);
  }

  /** Returns these and what a provider yielded, which stands right after the provider. */
  Registry with(ExtensionProvider provider, List<SiteExtension> provided) {
    Entry owner = entry(provider);
    List<Entry> more = new ArrayList<>(entries);
    int at = indexOf(provider);
    for (SiteExtension extension : provided) {
      more.add(++at, new Entry(extension, provider, owner.builtIn));
    }
    return new Registry(plugins, more);
  }

  /** Returns the extensions of a kind in order, less the built-ins that a plugin replaces. */
  @SuppressWarnings("unchecked") // Each list is stored under the class of its items.
  public <T extends SiteExtension> List<T> all(Class<T> kind) {
    List<? extends SiteExtension> known = kinds.get(kind);
    if (known == null) {
      known = select(kind, kind, kind);
      kinds.put(kind, known);
    }
    return (List<T>) known;
  }

  /** Returns the extensions of two kinds that are called in one order, as if they were one kind. */
  public List<SiteExtension> allOf(Class<?> kind, Class<?> other) {
    return select(SiteExtension.class, kind, other);
  }

  private <T extends SiteExtension> List<T> select(Class<T> type, Class<?> kind, Class<?> other) {
    List<T> all = new ArrayList<>();
    Set<String> replaced = new HashSet<>();
    for (Entry entry : entries) {
      if (!entry.builtIn && entry.isOf(kind, other)) {
        insert(type.cast(entry.extension), all);
        replaced.add(entry.extension.name());
      }
    }
    for (Entry entry : entries) {
      if (entry.builtIn && entry.isOf(kind, other) && !replaced.contains(entry.extension.name())) {
        insert(type.cast(entry.extension), all);
      }
    }
    return List.copyOf(all);
  }

  private <T extends SiteExtension> void insert(T extension, List<T> sorted) {
    int at = sorted.size();
    while (at > 0 && order(sorted.get(at - 1)) > order(extension)) {
      at--;
    }
    sorted.add(at, extension);
  }

  private int order(SiteExtension extension) {
    try {
      return extension.order();
    } catch (RuntimeException | LinkageError e) {
      throw new DiagnosticException(failure(extension, e), e);
    }
  }

  /**
   * Returns a class of an extension's own code, which for a lambda that the API wraps is its
   * plugin.
   */
  Class<?> codeOf(SiteExtension extension) {
    boolean wrapped = extension.getClass().getPackageName().equals("dev.frontis.api.site");
    SiteExtension owner = wrapped ? entry(extension).owner : null;
    return (owner == null ? extension : owner).getClass();
  }

  public boolean isBuiltIn(SiteExtension extension) {
    return entry(extension).builtIn;
  }

  /** Returns the JAR that an extension came from; null for one of the engine's own. */
  public @Nullable Origin origin(SiteExtension extension) {
    SiteExtension owner = entry(extension).owner;
    return owner == null ? null : plugins.origin(owner);
  }

  /** Returns the error for something that an extension threw. */
  public Diagnostic failure(SiteExtension extension, Throwable thrown) {
    Entry entry = entry(extension);
    return entry.builtIn || entry.owner == null
        ? Diagnostic.error("the built-in extension \"" + extension.name() + "\" failed: " + thrown)
            .withHint("this is a bug in Frontis: report it")
            .withCause(thrown)
        : plugins.failure(entry.owner, extension.name(), thrown);
  }

  private Entry entry(SiteExtension extension) {
    return entries.get(indexOf(extension));
  }

  @SuppressWarnings(
      "ReferenceEquality") // An extension's own equals is plugin code, which may throw.
  private int indexOf(SiteExtension extension) {
    int at = 0;
    while (entries.get(at).extension != extension) {
      at++;
    }
    return at;
  }
}
