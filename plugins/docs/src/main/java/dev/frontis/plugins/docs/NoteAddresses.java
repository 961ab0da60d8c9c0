package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;

/**
 * Reads Markdown's own links and images as Obsidian does: an address may be only a file's name, a
 * fragment a heading's words, and an image a note or a recording.
 */
record NoteAddresses(Notes notes, Embeds embeds) implements MarkdownHook {
  @Override
  public String name() {
    return "wiki_links";
  }

  /** Before the hooks that want the file of an image, or its size. */
  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public void link(Element link, Context context) {
    String written = Loose.orEmpty(link.attribute("href"));
    if (!isName(written)) {
      return;
    }
    Target target = Target.ofAddress(written, "");
    String source = embeds.source(link);
    String path = notes.find(target.name(), source, context);
    Resource note = path == null ? null : notes.note(path, context);
    if (path == null) {
      // Any other link that leads nowhere stays, for a check to find.
      if (!Urls.hasScheme(written)
          && (!context.mayPublish(Names.join(Names.folder(source), target.name()))
              || !context.mayPublish(target.name()))) {
        link.replace(link.content());
      }
    } else if (note != null && notes.outline(note, context).has(target)) {
      link.setAttribute("href", notes.address(path, target, context));
    } else if (!target.name().isEmpty()) {
      // The fragment is then an id, which stays as it is.
      String fragment = written.indexOf('#') < 0 ? "" : written.substring(written.indexOf('#'));
      link.setAttribute("href", notes.address(path, Target.of(""), context) + fragment);
    }
  }

  @Override
  public void image(Element image, Context context) {
    String written = Loose.orEmpty(image.attribute("src"));
    Target target = Target.ofAddress(written, image.text());
    String path =
        isName(written) && !target.name().isEmpty()
            ? notes.find(target.name(), embeds.source(image), context)
            : null;
    if (path == null
        ? isName(written) && context.site().isMarkdown(target.name())
        : Media.of(path) != Media.IMAGE) {
      image.replace(embeds.html(path, target, image, context));
      return;
    }
    if (path != null) {
      image.setAttribute("src", notes.address(path, target, context));
    }
    Media.Caption caption = Media.Caption.of(image.text());
    if (!caption.width().isEmpty()) {
      image.setAttribute("alt", caption.words());
      image.setAttribute("width", caption.width());
      image.setAttribute("height", caption.height().isEmpty() ? null : caption.height());
    }
  }

  /** An address from the site's root is a URL already, as those of wiki links are. */
  private static boolean isName(String address) {
    return !address.isEmpty()
        && !address.startsWith("/")
        && !address.contains("://")
        && address.indexOf('?') < 0;
  }
}
