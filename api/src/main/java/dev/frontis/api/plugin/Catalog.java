package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.internal.ContextLoader;
import dev.frontis.api.site.SiteExtension;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one instance of each extension class, in the order given, and gathers what goes wrong. */
final class Catalog {
  /** An extension, with the name that it gave when it was made. */
  record Entry(Object extension, String name, Origin origin) {
    // An extension's own equals is plugin code, which may throw.
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(Object other) {
      return extension == other;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Set<Class<?>> classes = new HashSet<>();

  List<Entry> entries() {
    return entries;
  }

  List<Diagnostic> problems() {
    return problems;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  void report(Diagnostic problem) {
    problems.add(problem);
  }

  /** Passes over classes that are not ours: the host may use pf4j for plugins of its own. */
  void addFromClassPath(String className, ClassLoader loader, Origin origin) {
    Class<?> type = find(className, loader, origin);
    if (type != null && isExtension(type)) {
      add(type, origin);
    }
  }

  void addFromJar(String className, ClassLoader loader, Origin origin) {
    Class<?> type = find(className, loader, origin);
    if (type == null) {
      return;
    }
    if (isExtension(type)) {
      add(type, origin);
    } else {
      report(
          origin,
          Diagnostic.error(className + " implements no extension point of Frontis")
              .withHint(
                  "implement FrontMatterLoader or an interface of dev.frontis.api.site, and do not"
                      + " relocate dev.frontis.api when shading"));
    }
  }

  private static boolean isExtension(Class<?> type) {
    return FrontMatterLoader.class.isAssignableFrom(type)
        || SiteExtension.class.isAssignableFrom(type);
  }

  private @Nullable Class<?> find(String className, ClassLoader loader, Origin origin) {
    try {
      return Class.forName(className, false, loader);
    } catch (ClassNotFoundException e) {
      report(
          origin,
          Diagnostic.error(
                  "the class "
                      + className
                      + " is missing, though "
                      + ExtensionIndex.PATH
                      + " lists it")
              .withHint("the index is out of date or the JAR is damaged: run `mvn clean package`"));
    } catch (LinkageError | SecurityException e) {
      report(origin, Failures.explain("cannot load " + className, e, className, origin));
    }
    return null;
  }

  private void add(Class<?> type, Origin origin) {
    if (!classes.add(type)) {
      return;
    }
    Object extension;
    ClassLoader outer = ContextLoader.enter(type.getClassLoader());
    try {
      extension = create(type, origin);
    } finally {
      ContextLoader.restore(outer);
    }
    if (extension == null) {
      return;
    }
    String name;
    try {
      name =
          extension instanceof FrontMatterLoader loader
              ? loader.name()
              : ((SiteExtension) extension).name();
    } catch (Throwable e) {
      report(
          origin,
          Failures.explain("name() of " + type.getName() + " failed", e, type.getName(), origin));
      return;
    }
    if (name == null || name.isBlank()) {
      report(
          origin,
          Diagnostic.error(type.getName() + " has no name")
              .withHint("return a short word from name()"));
      return;
    }
    Entry entry = new Entry(extension, name, origin);
    Diagnostic misspelt = origin.isBuiltIn() ? null : FileExtensions.check(extension, name, origin);
    if (misspelt != null) {
      report(origin, misspelt);
    } else if (origin.isBuiltIn() || isNameFree(entry)) {
      entries.add(entry);
    }
  }

  /** A plugin may take the name of a built-in to replace it, unless that is a loader. */
  private boolean isNameFree(Entry entry) {
    for (Entry earlier : entries) {
      if (!earlier.name().equals(entry.name())) {
        continue;
      }
      for (Class<?> point : pointsOf(entry.extension().getClass())) {
        boolean loader = point == FrontMatterLoader.class;
        if (point.isInstance(earlier.extension()) && (loader || !earlier.origin().isBuiltIn())) {
          String kind = loader ? "loader" : point.getSimpleName();
          String taken = " named \"" + entry.name() + "\" (" + earlier.origin() + ")";
          String hint =
              loader
                  ? "remove the plugin or rename its loader; to replace a loader, take another name"
                      + " and list it under loaders.order in the site's config"
                  : "remove one of the plugins, or rename one of the extensions";
          report(
              entry.origin(),
              Diagnostic.error("there is already a " + kind + taken).withHint(hint));
          return false;
        }
      }
    }
    return true;
  }

  private static List<Class<?>> pointsOf(Class<?> type) {
    List<Class<?>> points = new ArrayList<>();
    if (type.isInterface() && type != SiteExtension.class && isExtension(type)) {
      points.add(type);
    }
    for (Class<?> parent : type.getInterfaces()) {
      points.addAll(pointsOf(parent));
    }
    if (type.getSuperclass() != null) {
      points.addAll(pointsOf(type.getSuperclass()));
    }
    return points;
  }

  private @Nullable Object create(Class<?> type, Origin origin) {
    String name = type.getName();
    try {
      Constructor<?> constructor = type.getConstructor();
      if (Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers())) {
        return constructor.newInstance();
      }
      report(origin, cannotCreate(name));
    } catch (NoSuchMethodException e) {
      report(origin, cannotCreate(name));
    } catch (IllegalAccessException e) {
      // The class and its constructor are public, so it is a named module that refuses.
      report(
          origin,
          Diagnostic.error("cannot create " + name + ", as its package is not exported")
              .withHint(
                  "add \"exports %s;\" to the module-info.java of %s"
                      .formatted(type.getPackageName(), type.getModule().getName())));
    } catch (InvocationTargetException e) {
      report(origin, Failures.explain("the constructor of " + name + " failed", e, name, origin));
    } catch (ExceptionInInitializerError e) {
      report(
          origin,
          Failures.explain("the static initialiser of " + name + " failed", e, name, origin));
    } catch (Throwable e) {
      // An Error from a static initialiser arrives as it was thrown, whatever its type.
      report(origin, Failures.explain("cannot load " + name, e, name, origin));
    }
    return null;
  }

  private static Diagnostic cannotCreate(String className) {
    return Diagnostic.error("cannot create " + className)
        .withHint("make it a public, concrete class with a public constructor without parameters");
  }

  private void report(Origin origin, Diagnostic problem) {
    report(problem.in(origin.jar()));
  }
}
