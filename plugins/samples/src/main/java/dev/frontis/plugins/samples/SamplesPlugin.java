package dev.frontis.plugins.samples;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Gives checked samples to a site that sets {@code samples}. Other sites load only this class. */
public final class SamplesPlugin implements ExtensionProvider, Declaration {
  static final String SETTING = "samples";

  /** Maven and Gradle set this. It is apart from the rest, so that it turns nothing on. */
  static final String PROJECT_CLASSPATH = "project_classpath";

  @Override
  public String name() {
    return SETTING;
  }

  @Override
  public void declareSettings(Schema schema) {
    // A site may have data of its own under this name.
    schema.add(Schema.Type.ANY, SETTING);
    schema.add(Schema.Type.TEXTS, "samples.classpath", "samples.jvm_args", PROJECT_CLASSPATH);
    schema.add(Schema.Type.NUMBER, "samples.timeout");
    schema.add(Schema.Type.FLAG, "samples.with_frontis");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Object setting = context.config().get(SETTING);
    boolean on = Loose.flag(setting, false);
    if (setting instanceof Map<?, ?> map) {
      on =
          map.isEmpty()
              || !Collections.disjoint(
                  map.keySet(), List.of("classpath", "jvm_args", "timeout", "with_frontis"));
    }
    return on ? SampleCheck.extensions() : List.of();
  }
}
