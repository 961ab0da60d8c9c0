package dev.frontis.examples.ins;

import com.vladsch.flexmark.ext.ins.InsExtension;
import com.vladsch.flexmark.util.misc.Extension;
import dev.frontis.api.site.Context;
import dev.frontis.flexmark.FlexmarkExtension;
import java.util.List;

/** Makes {@code ++new++} inserted text, with flexmark's own extension. */
@org.pf4j.Extension
public final class Inserted implements FlexmarkExtension {
  @Override
  public String name() {
    return "inserted";
  }

  @Override
  public List<Extension> extensions(Context context) {
    return List.of(InsExtension.create());
  }
}
