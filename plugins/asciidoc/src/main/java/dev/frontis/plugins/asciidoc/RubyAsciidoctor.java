package dev.frontis.plugins.asciidoc;

import dev.frontis.api.text.Bundled;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jruby.Ruby;
import org.jruby.RubyInstanceConfig;
import org.jruby.javasupport.JavaEmbedUtils;
import org.jruby.runtime.builtin.IRubyObject;

/**
 * Asciidoctor in a Ruby of its own. Thread-safe.
 *
 * <p>This loads the gem from AsciidoctorJ's JAR and leaves out its Java layer, which starts
 * RubyGems and an extension system that take longer than a small site's whole conversion.
 */
final class RubyAsciidoctor implements AutoCloseable {
  /** The folder in the JAR of the AsciidoctorJ that the POM names. */
  private static final String GEM = "uri:classloader:/gems/asciidoctor-2.0.26/lib";

  private final Ruby ruby;
  private final IRubyObject bridge;

  RubyAsciidoctor() {
    RubyInstanceConfig config = new RubyInstanceConfig();
    config.setLoader(RubyAsciidoctor.class.getClassLoader());
    config.setJRubyHome("uri:classloader://META-INF/jruby.home");
    config.setLoadPaths(new ArrayList<>(List.of(GEM)));
    config.setDisableGems(true);
    config.setNativeEnabled(false);
    // Variables such as RUBYOPT are meant for the Ruby that the user has installed.
    config.setEnvironment(Map.of());
    config.setUpdateNativeENVEnabled(false);
    config.setExternalEncoding("UTF-8");
    config.setInput(InputStream.nullInputStream());
    ruby = Ruby.newInstance(config);
    bridge = ruby.executeScript(Bundled.text(RubyAsciidoctor.class, "bridge.rb"), "bridge.rb");
  }

  /**
   * Returns the HTML, then four texts for each message: its level, file, line and words.
   *
   * @param access is told the absolute path of each file before it is read, and returns "" or why
   *     it may not be
   */
  List<String> convert(String text, Map<String, String> attributes, UnaryOperator<String> access) {
    List<String> pairs = new ArrayList<>();
    attributes.forEach((name, value) -> Collections.addAll(pairs, name, value));
    Object[] arguments = {text, pairs.toArray(String[]::new), access};
    List<?> result =
        (List<?>) JavaEmbedUtils.invokeMethod(ruby, bridge, "convert", arguments, Object.class);
    return result.stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    ruby.tearDown(false);
  }
}
