package dev.frontis.engine.internal.render;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.render.views.Bodies;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a page sees of other pages' bodies. The answer depends on their order in the site
 * and never on which thread got there first, and no two bodies can wait for each other.
 */
final class Contents implements Bodies {
  private enum Stage {
    BODY,
    LAYOUT,
    /** A body or an excerpt that is rendered out of turn, and so sees no other. */
    ALONE,
    /** A body for {@code Site.ownContent}, which does not even see those that are no templates. */
    OWN
  }

  private static final class Frame {
    final int index;
    final Stage stage;
    int reads;

    Frame(int index, Stage stage) {
      this.index = index;
      this.stage = stage;
    }

    boolean isInTurn() {
      return stage == Stage.BODY || stage == Stage.LAYOUT;
    }
  }

  /** Results by index, which a short heap may drop, since they can be made again. */
  private static final class Memory {
    private final AtomicReferenceArray<@Nullable SoftReference<String>> slots;

    Memory(int size) {
      slots = new AtomicReferenceArray<>(size);
    }

    String get(int index, Supplier<String> make) {
      SoftReference<String> slot = slots.get(index);
      String text = slot == null ? null : slot.get();
      if (text == null) {
        text = make.get();
        slots.set(index, new SoftReference<>(text));
      }
      return text;
    }
  }

  private final Settings settings;
  private final TemplateRules rules;
  private final List<Resource> resources;
  private final Renderer renderer;
  private final Memory bodies;
  private final Memory alone;
  private final Memory own;

  @SuppressWarnings("ThreadLocalUsage") // A static one would be shared by two builds.
  private final ThreadLocal<@Nullable Frame> frames = new ThreadLocal<>();

  Contents(Settings settings, TemplateRules rules, Site site, Renderer renderer) {
    this.settings = settings;
    this.rules = rules;
    this.resources = site.resources();
    this.renderer = renderer;
    bodies = new Memory(resources.size());
    alone = new Memory(resources.size());
    own = new Memory(resources.size());
  }

  String body(int index) {
    return bodies.get(index, () -> render(index, Stage.BODY, resources.get(index).content()));
  }

  /** Returns a body for an extension: whole, unless it is asked for from within a page. */
  String forExtension(int index) {
    return frames.get() == null ? body(index) : content(index);
  }

  Optional<String> ownContent(int index) {
    return frame().stage == Stage.OWN
        ? Optional.empty()
        : Optional.of(
            own.get(index, () -> render(index, Stage.OWN, resources.get(index).content())));
  }

  /** Does an extension's work as a part of the page in hand, or else as a layout of this page. */
  String within(int index, Supplier<String> work) {
    return frames.get() == null ? inLayout(index, work) : work.get();
  }

  String inLayout(int index, Supplier<String> work) {
    return in(new Frame(index, Stage.LAYOUT), work);
  }

  @Override
  public String content(int index) {
    Frame frame = frame();
    Resource resource = resources.get(index);
    if (frame.stage == Stage.OWN || (frame.isInTurn() && index < frame.index)) {
      return frame.stage == Stage.OWN ? "" : body(index);
    }
    if (rules.showsSourceOfLaterPages()) {
      boolean itself = index == frame.index && frame.stage == Stage.LAYOUT;
      return itself && settings.collectionOf(resource) != null ? body(index) : resource.content();
    }
    if (frame.stage == Stage.LAYOUT || !renderer.isTemplate(resource, resource.content())) {
      return body(index);
    }
    return frame.stage == Stage.ALONE || index == frame.index
        ? ""
        : alone.get(index, () -> render(index, Stage.ALONE, resource.content()));
  }

  @Override
  public String excerpt(int index) {
    Resource resource = resources.get(index);
    String separator =
        Loose.text(
            resource.data().get("excerpt_separator"), settings.config().text("excerpt_separator"));
    return !frame().isInTurn() || separator.isEmpty()
        ? ""
        : alone.get(
            index, () -> render(index, Stage.ALONE, Excerpts.of(resource.content(), separator)));
  }

  @Override
  public @Nullable String output(int index) {
    return frame().isInTurn() && index < frame().index ? renderer.page(index) : null;
  }

  @Override
  public int current() {
    return frame().index;
  }

  @Override
  public int reads() {
    Frame frame = frames.get();
    return frame == null ? 0 : frame.reads;
  }

  private Frame frame() {
    Frame known = frames.get();
    Frame frame = known == null ? new Frame(-1, Stage.ALONE) : known;
    frame.reads++;
    return frame;
  }

  private String render(int index, Stage stage, String text) {
    return in(new Frame(index, stage), () -> renderer.body(index, text));
  }

  private String in(Frame frame, Supplier<String> work) {
    Frame outer = frames.get();
    frames.set(frame);
    try {
      return work.get();
    } finally {
      frames.set(outer);
    }
  }
}
