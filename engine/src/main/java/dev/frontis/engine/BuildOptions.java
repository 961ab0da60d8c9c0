package dev.frontis.engine;

import dev.frontis.api.plugin.UserCache;
import dev.frontis.engine.internal.model.Options;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to build, and what overrides the site's config. Immutable. Relative paths are resolved
 * against the working directory; a null means that the site's config or conventions decide.
 */
public final class BuildOptions implements Options {
  /** Hears how many of a build's files are done, on any thread. */
  @FunctionalInterface
  public interface Progress {
    void update(int done, int total);
  }

  private final Path site;
  private final @Nullable Path source;
  private final @Nullable Path destination;
  private final List<Path> configFiles;
  private final @Nullable Path plugins;
  private final @Nullable Path userCache;
  private final String environment;
  private final Map<String, Object> overrides;
  private final boolean safe;
  private final boolean strict;
  private final boolean cache;
  private final boolean profile;
  private final ClassLoader classLoader;
  private final Progress progress;

  private BuildOptions(Builder builder) {
    site = builder.site;
    source = builder.source;
    destination = builder.destination;
    configFiles = builder.configFiles;
    plugins = builder.plugins;
    userCache = builder.userCache;
    environment = builder.environment;
    overrides = Collections.unmodifiableMap(new LinkedHashMap<>(builder.overrides));
    safe = builder.safe;
    strict = builder.strict;
    cache = builder.cache;
    profile = builder.profile;
    classLoader = builder.classLoader;
    progress = builder.progress;
  }

  /** Starts the options for the site in a folder. Messages name files by this path as given. */
  public static Builder builder(Path site) {
    return new Builder(site);
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder(site).source(source).destination(destination).plugins(plugins);
    builder.overrides.putAll(overrides);
    builder.userCache(userCache);
    builder.configFiles(configFiles).environment(environment).safe(safe).strict(strict);
    return builder.cache(cache).profile(profile).classLoader(classLoader).progress(progress);
  }

  @Override
  public Path site() {
    return site;
  }

  @Override
  public @Nullable Path source() {
    return source;
  }

  @Override
  public @Nullable Path destination() {
    return destination;
  }

  @Override
  public List<Path> configFiles() {
    return configFiles;
  }

  @Override
  public @Nullable Path plugins() {
    return plugins;
  }

  /** Returns the folder that holds installed themes and plugins, unless the user has none. */
  @Override
  public Optional<Path> userCache() {
    return userCache != null ? Optional.of(userCache) : UserCache.folder();
  }

  @Override
  public String environment() {
    return environment;
  }

  /** Returns the config keys that these options set, such as {@code base_path}. */
  @Override
  public Map<String, Object> overrides() {
    return overrides;
  }

  @Override
  public boolean safe() {
    return safe;
  }

  @Override
  public boolean strict() {
    return strict;
  }

  @Override
  public boolean cache() {
    return cache;
  }

  @Override
  public boolean profile() {
    return profile;
  }

  @Override
  public ClassLoader classLoader() {
    return classLoader;
  }

  public Progress progress() {
    return progress;
  }

  /** Collects options. Not thread-safe. */
  public static final class Builder {
    private final Path site;
    private @Nullable Path source;
    private @Nullable Path destination;
    private List<Path> configFiles = List.of();
    private @Nullable Path plugins;
    private @Nullable Path userCache;
    private String environment = "development";
    private final Map<String, Object> overrides = new LinkedHashMap<>();
    private boolean safe;
    private boolean strict;
    private boolean cache = true;
    private boolean profile;
    private ClassLoader classLoader = BuildOptions.class.getClassLoader();
    private Progress progress = (done, total) -> {};

    private Builder(Path site) {
      this.site = Objects.requireNonNull(site);
    }

    /** Sets the folder of pages, layouts and data. */
    public Builder source(@Nullable Path source) {
      this.source = source;
      return this;
    }

    public Builder destination(@Nullable Path destination) {
      this.destination = destination;
      return this;
    }

    /**
     * Sets the config files to read instead of the site's own; later ones win. Each is looked for
     * in the site, then in the working directory.
     */
    public Builder configFiles(List<Path> configFiles) {
      this.configFiles = List.copyOf(configFiles);
      return this;
    }

    /** Sets the folder of plugins to load instead of the site's {@code plugins}. */
    public Builder plugins(@Nullable Path plugins) {
      this.plugins = plugins;
      return this;
    }

    /** Sets the environment, which is "development" unless set. */
    public Builder environment(String environment) {
      this.environment = Objects.requireNonNull(environment);
      return this;
    }

    /** Sets a top-level config key to anything that front matter can hold. Maps are merged. */
    public Builder set(String key, Object value) {
      overrides.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
      return this;
    }

    /** Sets the path under which the site is published, such as "/docs". */
    public Builder basePath(String basePath) {
      return set("base_path", basePath);
    }

    /** Sets whether drafts are built. */
    public Builder drafts(boolean drafts) {
      return set("show_drafts", drafts);
    }

    /** Sets whether resources dated in the future are built. */
    public Builder future(boolean future) {
      return set("future", future);
    }

    /**
     * Sets whether a preview or a watch looks for changes itself, instead of waiting for events.
     */
    public Builder polling(boolean polling) {
      return set("force_polling", polling);
    }

    /** Sets the encoding of source files that are not Unicode. */
    public Builder encoding(String encoding) {
      return set("encoding", encoding);
    }

    /** Sets whether the site's plugins are left alone. */
    public Builder safe(boolean safe) {
      this.safe = safe;
      return this;
    }

    /** Sets whether undefined variables and all warnings are errors. */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /** Sets whether conversions are kept in the site's {@code .frontis} folder, as by default. */
    public Builder cache(boolean cache) {
      this.cache = cache;
      return this;
    }

    /** Sets whether the result has {@link BuildResult#timings() timings}. */
    public Builder profile(boolean profile) {
      this.profile = profile;
      return this;
    }

    /** Sets the class path on which loaders and other extensions are found, besides the JARs. */
    public Builder classLoader(ClassLoader classLoader) {
      this.classLoader = Objects.requireNonNull(classLoader);
      return this;
    }

    public Builder progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    /** Sets where installed themes and plugins are kept; by default, {@link UserCache#folder()}. */
    public Builder userCache(@Nullable Path userCache) {
      this.userCache = userCache;
      return this;
    }

    public BuildOptions build() {
      return new BuildOptions(this);
    }
  }
}
