package dev.frontis.plugins.images;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import java.util.ArrayList;
import java.util.List;

/** Provides the filters for images, and what the config asks for under {@code images}. */
public final class Images implements ExtensionProvider, Declaration {
  /** Builds of one preview can overlap, and share the heap. */
  private final HeapBudget budget = new HeapBudget(Runtime.getRuntime().maxMemory() / 2);

  @Override
  public String name() {
    return "images";
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.SECTION, "images");
    schema.add(Schema.Type.ANY, "images.widths");
    schema.add(Schema.Type.TEXT, "images.sizes");
    schema.add(Schema.Type.NUMBER, "images.quality", "images.max_megapixels");
    schema.add(Schema.Type.FLAG, "images.webp", "images.lazy", "images.originals");
    schema.add(Schema.Type.SWITCH, "images.cards");
    schema.add(
        Schema.Type.TEXT, "images.cards.background", "images.cards.color", "images.cards.accent");
    schema.add(Schema.Type.TEXT, "images.cards.font");
    // Many sites name their usual picture here, which is no misspelling of "images".
    schema.add(Schema.Type.ANY, "image");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    // Otherwise drawing would look for a screen, and on macOS put an icon in the Dock.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    ImageSettings settings = ImageSettings.of(context);
    Photos photos = new Photos(settings);
    Copies copies = new Copies(settings, new Darkroom(budget));
    List<SiteExtension> all = new ArrayList<>();
    for (String name : List.of("resize", "crop", "image_size")) {
      all.add(new ImageFilter(name, photos, copies));
    }
    if (!settings.widths().isEmpty()) {
      all.add(new Responsive(settings, photos, copies));
    }
    if (!settings.originals()) {
      StandIns standIns = new StandIns(settings, photos, copies);
      all.addAll(List.of(new Originals(), standIns, standIns.inStaticFiles()));
    }
    CardStyle cards = CardStyle.of(context);
    if (cards != null) {
      all.add(new Cards(cards));
    }
    return all;
  }
}
