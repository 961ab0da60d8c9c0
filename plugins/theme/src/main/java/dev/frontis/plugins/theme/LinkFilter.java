package dev.frontis.plugins.theme;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filters {@code theme_url} and {@code theme_markdown}, which resolve an address or the links
 * of a text in the config while a page renders, so that they lead to pages in its language.
 */
record LinkFilter(String name) implements LiquidFilter {
  static final String URL = "theme_url";
  static final String MARKDOWN = "theme_markdown";

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    // Its problems were reported when the config was read.
    Setting setting = new Setting(name, input, (key, problem) -> {});
    Links links = new Links(context, "");
    return name.equals(URL) ? links.address(setting) : links.markdown(setting);
  }
}
