package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.Map;

/**
 * {@code github_edit_link ["text"]}: where to edit the page on GitHub; with a text, a link to it.
 */
final class GitHubEditLink implements LiquidTag {
  @Override
  public String name() {
    return "github_edit_link";
  }

  @Override
  public String render(Call call, Context context) {
    Map<String, Object> github = Loose.map(context.config().get("github"));
    String repository = Loose.text(github.get("repository_url"), "");
    if (repository.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error("the site's repository is not known")
              .withHint("set \"repository: owner/name\" in the config"));
    }
    Map<String, Object> source = Loose.map(github.get("source"));
    String folder = Loose.text(source.get("branch"), "") + "/" + Loose.text(source.get("path"), "");
    String path = Loose.text(call.evaluate("page.path"), "");
    // The path of a document starts below the folder of the collections.
    if (call.evaluate("page.collection") != null) {
      folder += "/" + Loose.text(context.config().get("collections_dir"), "");
    }
    String url =
        Escapes.html(repository + "/edit/" + Escapes.urlPath(Names.normalize(folder + "/" + path)));
    return call.markup().isEmpty()
        ? url
        : "<a href=\"" + url + "\">" + Loose.text(call.evaluate(call.markup()), "") + "</a>";
  }
}
