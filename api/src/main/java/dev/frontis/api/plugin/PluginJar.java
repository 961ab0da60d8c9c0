package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDescriptor;

/** What a JAR says of itself, read before any of its code runs. */
record PluginJar(Path file, Origin origin, PluginDescriptor descriptor, List<String> classNames) {
  private static final String MANIFEST_HINT =
      "set Plugin-Id and Plugin-Version in the manifest, as the project from `frontis plugins new`"
          + " does; a library belongs inside the JAR of the plugin that uses it";

  String id() {
    return origin.pluginId();
  }

  Diagnostic error(String message, String hint) {
    return Diagnostic.error(message).withHint(hint).in(origin.jar());
  }

  /**
   * Reads the manifest and the index of this JAR alone, never those of the host.
   *
   * @throws DiagnosticException if it is not a plugin
   */
  static PluginJar read(Path file, String shown) {
    List<String> classNames;
    try (JarFile jar = new JarFile(file.toFile())) {
      if (jar.getManifest() == null) {
        throw refuse(
            shown, "the JAR has no manifest (" + JarFile.MANIFEST_NAME + ")", MANIFEST_HINT);
      }
      JarEntry index = jar.getJarEntry(ExtensionIndex.PATH);
      classNames = index == null ? List.of() : ExtensionIndex.read(jar.getInputStream(index));
    } catch (IOException | SecurityException | IllegalArgumentException e) {
      throw refuse(
          shown,
          "the JAR is corrupt: " + e.getMessage(),
          "build or download it again, or remove it");
    }
    PluginDescriptor descriptor = new ManifestPluginDescriptorFinder().find(file);
    String id = descriptor.getPluginId();
    if (id == null || id.isBlank()) {
      throw refuse(shown, "the manifest has no Plugin-Id", MANIFEST_HINT);
    }
    String version = descriptor.getVersion();
    if (version == null || version.isBlank()) {
      throw refuse(shown, "the manifest has no Plugin-Version", MANIFEST_HINT);
    }
    return new PluginJar(file, new Origin(shown, id, version), descriptor, classNames);
  }

  private static DiagnosticException refuse(String shown, String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint).in(shown));
  }
}
