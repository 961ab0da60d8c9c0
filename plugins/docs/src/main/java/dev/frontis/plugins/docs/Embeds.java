package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.markdown.Located;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the HTML of what a note embeds. A note is converted by itself, within the conversion of the
 * page that shows it, so each thread keeps the trail of notes that it is in.
 */
final class Embeds implements RenderHook {
  private static final int DEEPEST = 20;
  private static final int MOST_NOTES = 2_000;
  private static final int MOST_WARNINGS = 50;
  private static final int MOST_LINES = 200_000;
  private static final int MOST_CHARACTERS = 5_000_000;

  /** The attributes by which the elements of one conversion name each other. */
  private static final List<String> NAMING = List.of("id", "for", "name", "aria-describedby");

  /** A part of a note that is being converted. */
  private record Step(Resource note, NoteOutline.Part part) {}

  /** What the page in hand has embedded so far. */
  private static final class Trail {
    final Deque<Step> steps = new ArrayDeque<>();
    int notes;
    int warnings;
    long lines;
    long characters;
  }

  private final Notes notes;

  @SuppressWarnings("ThreadLocalUsage") // A static one would be shared by two builds.
  private final ThreadLocal<Trail> trails = ThreadLocal.withInitial(Trail::new);

  Embeds(Notes notes) {
    this.notes = notes;
  }

  @Override
  public String name() {
    return "embeds";
  }

  @Override
  public String beforeConvert(String text, Resource resource, Context context) {
    if (trails.get().steps.isEmpty()) {
      trails.remove();
    }
    return text;
  }

  /** Returns the path of the note in which a link is written, which may not be its page's. */
  String source(Located link) {
    Step step = trails.get().steps.peekLast();
    return step == null ? link.page().path() : step.note.path();
  }

  private boolean isInEmbed() {
    return !trails.get().steps.isEmpty();
  }

  /**
   * Returns the HTML for a target that is no image.
   *
   * @param path what its name stands for, or null if that is not published
   */
  String html(@Nullable String path, Target target, Located place, Context context) {
    Resource note = path == null ? null : notes.note(path, context);
    if (path == null) {
      return Media.of(target.name()) == Media.OBSIDIAN
          ? nothing(
              "only Obsidian can show \"" + target.name() + "\"",
              "export it as an image or a table",
              place,
              context)
          : nothing(
              "no published note or file is called \"" + target.name() + "\"",
              "correct the name, or publish it",
              place,
              context);
    }
    String address = notes.address(path, target, context);
    if (note == null) {
      return Media.of(path).html(address, target);
    }
    NoteOutline.Part part = outline(note, place, context).part(target);
    if (part == null) {
      String missing = "\"" + path + "\" has no \"" + String.join("#", target.parts()) + "\"";
      return nothing(missing, "name one of its headings, or a block's ^id", place, context);
    }
    return "<div class=\"embed\" data-docs><a class=\"embed-source\" href=\""
        + Escapes.html(address)
        + "\">"
        + Escapes.html(target.label())
        + "</a>\n"
        + converted(new Step(note, part), place, context)
        + "</div>";
  }

  /** What Liquid hides in a note must not show in an embed of it. */
  private NoteOutline outline(Resource note, Located place, Context context) {
    String text = note.content();
    boolean liquid =
        Loose.flag(note.data().get("render_with_liquid"), true)
            && (text.contains("{{") || text.contains("{%"));
    if (!liquid) {
      return notes.outline(note, context);
    }
    spend(text, place, context);
    return new NoteOutline(context.site().render(text, note, Map.of()));
  }

  private void spend(String text, Located place, Context context) {
    Trail trail = trails.get();
    trail.characters += text.length();
    trail.lines += text.lines().count();
    if (trail.notes > MOST_NOTES
        || trail.lines > MOST_LINES
        || trail.characters > MOST_CHARACTERS) {
      throw refusal(
          "one page would embed more than 2,000 notes, 200,000 lines or 5,000,000 characters",
          place,
          context);
    }
  }

  private String converted(Step step, Located place, Context context) {
    Trail trail = trails.get();
    for (Step outer : trail.steps) {
      if (outer.note.path().equals(step.note.path()) && outer.part.equals(step.part)) {
        throw refusal("\"" + step.note.path() + "\" would be embedded in itself", place, context);
      }
    }
    int number = ++trail.notes;
    if (trail.steps.size() == DEEPEST) {
      throw refusal(
          "notes are embedded in each other more than " + DEEPEST + " deep", place, context);
    }
    spend(step.part.markdown(), place, context);
    trail.steps.addLast(step);
    try {
      return withOwnIds(context.site().markdown(step.part.markdown()), "embed-" + number + "-");
    } finally {
      trail.steps.removeLast();
    }
  }

  /** The page keeps its ids for itself, and its table of contents for its own headings. */
  private static String withOwnIds(String converted, String prefix) {
    Html html = Html.of(converted);
    for (String attribute : NAMING) {
      for (HtmlElement element : html.elementsWith(attribute)) {
        boolean heading = element.tag().length() == 2 && Character.isDigit(element.tag().charAt(1));
        element.setAttribute(attribute, heading ? null : prefix + element.attribute(attribute));
      }
    }
    for (HtmlElement link : html.elements("a")) {
      String address = Loose.orEmpty(link.attribute("href"));
      if (address.startsWith("#")) {
        link.setAttribute("href", "#" + prefix + address.substring(1));
      }
    }
    return html.edited().toString();
  }

  private DiagnosticException refusal(String message, Located place, Context context) {
    Diagnostic error =
        Diagnostic.error(message).withHint("make this a link by taking away its \"!\"");
    Step step = trails.get().steps.peekLast();
    return new DiagnosticException(
        step == null
            ? error.at(place.line(), 1)
            : error
                .in(context.read(step.note.path()).map(SiteFile::shown).orElse(step.note.path()))
                .at(step.note.contentLine() + step.part.line() + place.line() - 1, 1));
  }

  /** An embedded note has a page of its own, on which its problems are reported. */
  private String nothing(String message, String hint, Located place, Context context) {
    if (!isInEmbed() && ++trails.get().warnings <= MOST_WARNINGS) {
      String more =
          trails.get().warnings == MOST_WARNINGS ? "; no more are named for this page" : "";
      context.report(
          Diagnostic.warning(message + ", so this embed is left out" + more)
              .at(place.line(), 1)
              .withHint(hint));
    }
    return "";
  }
}
