package dev.frontis.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** What the {@code frontis} block sets for every task, and each task may set for itself. */
public interface SiteSettings {
  /** The site's folder. */
  @Internal
  DirectoryProperty getSite();

  /** Where the built site goes. What lies there is never taken for a part of the site. */
  @Internal
  DirectoryProperty getDestination();

  /** Config files in the site to read instead of its own; later ones win. */
  @Input
  ListProperty<String> getConfig();

  /** The path under which the site is published, such as /docs. */
  @Input
  @Optional
  Property<String> getBasePath();

  /** The environment, such as production. */
  @Input
  Property<String> getEnvironment();

  /** Whether drafts are built. By default the site's config decides. */
  @Input
  @Optional
  Property<Boolean> getDrafts();

  /** Whether posts dated in the future are built. By default the site's config decides. */
  @Input
  @Optional
  Property<Boolean> getFuture();

  /** Whether undefined variables and all warnings are errors. */
  @Input
  Property<Boolean> getStrict();

  /** Whether the plugins in the site's plugins folder and in frontis.lock are left alone. */
  @Input
  Property<Boolean> getSafe();

  /** What templates see as {@code site.project}. */
  @Input
  MapProperty<String, String> getFacts();

  /** Attributes for every AsciiDoc page. */
  @Input
  MapProperty<String, String> getAsciidocAttributes();

  /** The folders of Javadoc or Dokka to publish under the site, or the tasks that make them. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  ConfigurableFileCollection getJavadoc();

  /** Files outside the site that its pages include, whose changes must make a task run again. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  ConfigurableFileCollection getIncludedFiles();

  /** Options for the JVM in which Frontis runs, such as -Xmx2g. */
  @Input
  ListProperty<String> getJvmArgs();
}
