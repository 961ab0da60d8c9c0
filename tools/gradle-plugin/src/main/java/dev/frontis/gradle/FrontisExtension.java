package dev.frontis.gradle;

import org.gradle.api.provider.Property;

/** The {@code frontis} block of a build script. */
public interface FrontisExtension extends SiteSettings {
  /** Whether {@code frontisInstall} runs before the other tasks. */
  Property<Boolean> getInstall();

  /** The address on which the preview listens. */
  Property<String> getHost();

  /** The port on which the preview listens; 0 takes any that is free. */
  Property<Integer> getPort();
}
