package dev.frontis.engine.internal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the steps need of the options of a build. The public {@code BuildOptions} implements this
 * and describes each method; the steps use this type so that they do not depend on the facade.
 */
public interface Options {
  Path site();

  @Nullable Path source();

  @Nullable Path destination();

  List<Path> configFiles();

  @Nullable Path plugins();

  String environment();

  Map<String, Object> overrides();

  boolean safe();

  boolean strict();

  boolean cache();

  boolean profile();

  ClassLoader classLoader();

  Optional<Path> userCache();
}
