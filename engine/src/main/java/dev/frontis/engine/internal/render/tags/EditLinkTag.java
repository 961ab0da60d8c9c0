package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.liquid.Expression;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import dev.frontis.liquid.Values;
import java.util.Map;

/**
 * {@code github_edit_link ["text"]}: where to edit the page on GitHub; with a text, a link to it.
 */
final class EditLinkTag implements Tag {
  @Override
  public Node parse(TagSource source) {
    Expression text = source.markup().isEmpty() ? null : source.expression(source.markup());
    Expression github = source.expression("site.github");
    return (context, out) -> {
      String url =
          Escapes.html(
              url(Loose.map(github.evaluate(context)), context.attachment(Resource.class)));
      out.append(
          text == null
              ? url
              : "<a href=\"" + url + "\">" + Values.toText(text.evaluate(context)) + "</a>");
    };
  }

  private static String url(Map<String, Object> github, Resource page) {
    String repository = Loose.text(github.get("repository_url"), "");
    if (repository.isEmpty()) {
      throw new LiquidException(
          "the site's repository is not known", "set \"repository: owner/name\" in the config");
    }
    Map<String, Object> source = Loose.map(github.get("source"));
    String folder = Loose.text(source.get("branch"), "") + "/" + Loose.text(source.get("path"), "");
    return repository + "/edit/" + Escapes.urlPath(Names.normalize(folder + "/" + page.path()));
  }
}
