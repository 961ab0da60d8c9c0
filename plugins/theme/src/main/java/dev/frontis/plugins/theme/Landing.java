package dev.frontis.plugins.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks the {@code hero} and {@code cards} of a page, and gives them to its layout. */
final class Landing {
  private Landing() {}

  static void assign(LiquidTag.Call call, Context context) {
    Resource page = context.page().orElseThrow();
    String file = context.read(page.path()).map(found -> found.shown()).orElse(page.path());
    Setting data =
        new Setting(
            "",
            page.data(),
            (key, problem) -> {
              String at = key;
              while (at.contains(".") && page.data().position(at).isEmpty()) {
                at = at.substring(0, at.lastIndexOf('.'));
              }
              context.report(problem.in(file).at(page.data(), at));
            });
    Links links = new Links(context, Names.folder(page.path()));
    call.assign("hero", hero(data.get("hero"), links));
    List<Map<String, Object>> cards = new ArrayList<>();
    for (Setting card : data.get("cards").items()) {
      cards.add(card(card, links));
    }
    call.assign("cards", cards);
  }

  private static Map<String, Object> hero(Setting setting, Links links) {
    setting.only("title", "text", "image", "actions");
    Map<String, Object> hero = new HashMap<>();
    Links.put(hero, "title", setting.orItself("title").text());
    Links.put(hero, "html", links.markdown(setting.get("text")));
    Setting image = setting.get("image").only("light", "dark", "alt");
    if (image.isSet()) {
      hero.put("image", links.picture(image));
      hero.put("alt", image.get("alt").text());
    }
    hero.put("actions", links.titled(setting.get("actions")));
    return hero;
  }

  private static Map<String, Object> card(Setting setting, Links links) {
    setting.only("title", "text", "icon", "url");
    Map<String, Object> card = new HashMap<>();
    card.put("title", setting.orItself("title").required("title: Fast"));
    Links.put(card, "html", links.markdown(setting.get("text")));
    Links.put(card, "url", links.address(setting.get("url")));
    String icon = setting.get("icon").text();
    if (icon.matches("[a-z][a-z-]{2,}")) {
      setting
          .get("icon")
          .report(
              Diagnostic.warning(
                      "\"" + icon + "\" is shown as text, since it names no set of icons")
                  .withHint("write material/" + icon + " or fontawesome/solid/" + icon));
    }
    if (!Names.suffix(icon).isEmpty()) {
      card.put("image", links.image(setting.get("icon")));
    } else {
      // What names neither a file nor an icon is text, such as an emoji.
      Links.put(card, icon.contains("/") ? "icon" : "sign", icon);
    }
    return card;
  }
}
