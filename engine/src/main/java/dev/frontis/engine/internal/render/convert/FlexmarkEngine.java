package dev.frontis.engine.internal.render.convert;

import com.vladsch.flexmark.util.misc.Extension;
import dev.frontis.engine.internal.extensions.Delegation;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.flexmark.FlexmarkExtension;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.flexmark.FlexmarkConverter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** flexmark's own parser and renderer with a site's extensions. Loaded only if a site uses it. */
final class FlexmarkEngine {
  private final Map<String, FlexmarkExtension> byPackage = new HashMap<>();
  private final List<FlexmarkExtension> plugins;
  private final Converter converter;

  FlexmarkEngine(Options options, Delegation calls) {
    plugins = calls.all(FlexmarkExtension.class);
    List<Extension> added = new ArrayList<>();
    for (FlexmarkExtension plugin : plugins) {
      for (Extension extension : calls.require(plugin, 0, c -> List.copyOf(plugin.extensions(c)))) {
        added.add(extension);
        byPackage.putIfAbsent(extension.getClass().getPackageName(), plugin);
      }
    }
    converter =
        new FlexmarkConverter(
            options,
            added,
            data ->
                plugins.forEach(plugin -> calls.run(plugin, 0, c -> plugin.configure(data, c))));
  }

  String toHtml(String markdown, @Nullable Calls syntaxes, Delegation calls) {
    try {
      return converter.toHtml(markdown, syntaxes);
    } catch (LimitException | Extensions.Passing e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      if (plugins.isEmpty()) {
        throw e;
      }
      throw calls.failure(culprit(e), 0, e);
    }
  }

  /** The plugin whose extension of flexmark was running, as far as the stack tells. */
  private FlexmarkExtension culprit(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      for (Map.Entry<String, FlexmarkExtension> owner : byPackage.entrySet()) {
        if (frame.getClassName().startsWith(owner.getKey() + ".")) {
          return owner.getValue();
        }
      }
    }
    return plugins.get(0);
  }
}
