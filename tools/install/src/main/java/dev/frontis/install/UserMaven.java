package dev.frontis.install;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Maven's resolver outside Maven, with the mirrors, proxies and logins of the user's settings. */
final class UserMaven implements AutoCloseable {
  private final Context context;

  /** A {@code settings} file takes the place of the user's own. */
  UserMaven(@Nullable Path settings) {
    if (settings != null && !Files.isRegularFile(settings)) {
      throw Refusal.of("there is no file " + settings, "name a settings.xml of Maven's");
    }
    try {
      context =
          new StandaloneStaticRuntime()
              .create(
                  ContextOverrides.create()
                      .withUserSettings(true)
                      .withUserSettingsXmlOverride(settings)
                      .build());
    } catch (IllegalStateException e) {
      throw Refusal.of(
          "cannot read Maven's settings: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          "correct settings.xml");
    }
  }

  MavenRepositories repositories() {
    return new MavenRepositories(
        context.repositorySystem(),
        context.repositorySystemSession(),
        context.remoteRepositories());
  }

  @Override
  public void close() {
    context.close();
  }
}
