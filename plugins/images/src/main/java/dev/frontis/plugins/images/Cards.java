package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a social card for each HTML page that has no {@code image}, and describes it in the page's
 * {@code social_card}, where the SEO tags look for it.
 */
final class Cards implements PageGenerator, AssetGenerator {
  private static final String KEY = "social_card";

  private final CardStyle style;
  private final Lazy<CardPainter> painter;
  private final Map<String, Asset> cards = new LinkedHashMap<>();

  Cards(CardStyle style) {
    this.style = style;
    painter = new Lazy<>(() -> new CardPainter(style));
  }

  @Override
  public String name() {
    return "social-cards";
  }

  /** After every generator that adds pages. */
  @Override
  public int order() {
    return Phase.LAST;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    String site = Loose.text(context.config().get("title"), "");
    List<Resource> changed = new ArrayList<>();
    for (Resource page : resources) {
      FrontMatter data = page.data();
      String title = Loose.text(data.get("title"), site).strip();
      if (Boolean.FALSE.equals(data.get(KEY))) {
        changed.add(page.withData(data.without(KEY)));
      } else if (!title.isEmpty() && wantsCard(page, context)) {
        String summary = Loose.text(data.get("description"), "");
        String url = add(List.of(title, summary, title.equals(site) ? "" : site), page);
        // The keys are written into pages, and the order of Map.of changes from run to run.
        FrontMatter card =
            FrontMatter.empty()
                .with("path", url)
                .with("width", (long) CardStyle.WIDTH)
                .with("height", (long) CardStyle.HEIGHT)
                .with("alt", title);
        changed.add(page.withData(data.with(KEY, card)));
      }
    }
    return changed;
  }

  private static boolean wantsCard(Resource page, Context context) {
    String suffix = page.url().endsWith("/") ? "" : Names.suffix(page.url());
    FrontMatter data = page.data();
    return page.hasOutput()
        && Names.isHtml(
            "page" + (suffix.isEmpty() ? context.site().outputSuffix(page.path()) : suffix))
        && data.get("image") == null
        && data.get("redirect_to") == null
        && data.get("redirect") == null
        && (data.get(KEY) == null || Boolean.TRUE.equals(data.get(KEY)));
  }

  /** The name follows the content, since the sites that show cards keep them for weeks. */
  private String add(List<String> texts, Resource page) {
    String inputs = String.join("\0", texts) + "\0" + style.key();
    String url = "/assets/cards/" + Hashes.hex(inputs.getBytes(UTF_8)).substring(0, 12) + ".png";
    cards.putIfAbsent(url, Asset.of(url, c -> card(texts, inputs, c)).from(page.path()));
    return url;
  }

  private byte[] card(List<String> texts, String inputs, Context context) {
    String all = String.join(" ", texts);
    boolean plain = all.getBytes(UTF_8).length == all.length();
    String lacking =
        plain
            ? ""
            : new String(
                context.cache(
                    List.of("lacking", inputs), () -> painter.get().lacking(all).getBytes(UTF_8)),
                UTF_8);
    if (!lacking.isEmpty()) {
      context.report(
          Diagnostic.warning("the font of the social card has no \"" + lacking + "\"")
              .withHint(
                  "put a font that has it in the site, and name it in \"images.cards.font\""));
    }
    return context.cache(
        List.of(inputs), () -> painter.get().draw(texts.get(0), texts.get(1), texts.get(2)));
  }

  @Override
  public List<Asset> assets(Context context) {
    return List.copyOf(cards.values());
  }
}
