package dev.frontis.plugins.ruby;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.BuildOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** The plugin on one runtime for all tests, since each start takes seconds. */
public final class SharedRuby extends RubyPlugin {
  static final Interpreter RUNTIME = new Interpreter();
  private static final String INDEX = "META-INF/extensions.idx";

  /** Finds this class in place of the plugin. */
  private static final ClassLoader LOADER =
      new ClassLoader(SharedRuby.class.getClassLoader()) {
        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
          List<URL> found = Collections.list(super.getResources(name));
          if (name.equals(INDEX)) {
            found.removeIf(SharedRuby::listsThePlugin);
            found.add(getResource("shared/" + INDEX));
          }
          return Collections.enumeration(found);
        }
      };

  public SharedRuby() {
    super(RUNTIME);
  }

  static BuildOptions.Builder options(BuildOptions.Builder options) {
    return options.classLoader(LOADER).cache(false);
  }

  private static boolean listsThePlugin(URL index) {
    try (InputStream in = index.openStream()) {
      return new String(in.readAllBytes(), UTF_8).contains(RubyPlugin.class.getName());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {}
}
