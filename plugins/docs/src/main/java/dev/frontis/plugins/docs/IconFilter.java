package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Loose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filter {@code icon_html}, which draws an icon that is named as "material/tea" or
 * "fontawesome/brands/github". Its argument names another to draw if there is no such icon.
 */
record IconFilter(Icons.Sets sets) implements LiquidFilter {
  @Override
  public String name() {
    return "icon_html";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    String name = Loose.text(input, "");
    String icon = name.startsWith("<svg") ? name : find(name);
    if (icon == null && !arguments.isEmpty()) {
      icon = find(Loose.text(arguments.get(0), ""));
    }
    if (icon == null) {
      Diagnostic warning =
          Diagnostic.warning("there is no icon \"" + name + "\"")
              .withHint("use a name such as material/tea or fontawesome/brands/github");
      // The theme draws the logo, but the name that has to change is in the config.
      boolean logo = name.equals(context.config().get("identity.logo.icon"));
      context.report(logo ? context.atSetting("identity.logo", warning) : warning);
      return "";
    }
    return "<span class=\"glyph\" aria-hidden=\"true\">" + icon + "</span>";
  }

  private @Nullable String find(String path) {
    int slash = path.lastIndexOf('/');
    String set = path.substring(0, Math.max(0, slash));
    String name = path.substring(slash + 1);
    return switch (set) {
      case "fontawesome/brands", "fontawesome/solid", "fontawesome/regular" ->
          sets.find(set.substring(set.indexOf('/') + 1), name);
      // A brand's mark is the same in each set, and this one needs no font.
      case "material" ->
          List.of("github", "gitlab", "twitter", "mastodon", "linkedin", "youtube").contains(name)
              ? sets.find("brands", name)
              : sets.find(set, name);
      case "octicons", "simple" -> sets.find(set, name);
      default -> null;
    };
  }
}
