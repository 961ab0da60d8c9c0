package dev.frontis.sitetests.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HtmlHookTest {
  /** Two lambdas with a hook of the older kind between them. */
  public static final class Chain implements ExtensionProvider {
    @Override
    public String name() {
      return "chain";
    }

    @Override
    public List<SiteExtension> extensions(Context unused) {
      HtmlHook first =
          (html, page, context) -> html.elements("b").forEach(b -> b.wrap("<i>", "</i>"));
      HtmlHook last =
          (html, page, context) ->
              html.elements("i", "u").forEach(it -> it.setAttribute("id", it.tag()));
      return List.of(first, new Underline(), last);
    }
  }

  /** It has the name of the built-in minifier, which is an HTML hook. */
  public static final class Underline implements RenderHook {
    @Override
    public String name() {
      return "minify";
    }

    @Override
    public String afterRender(String output, Resource resource, Context context) {
      return output.replace("<i>", "<u></u><i>");
    }
  }

  /** Shows how many paragraphs the content has. */
  public static final class Count implements HtmlHook {
    @Override
    public Set<Part> parts() {
      return Set.of(Part.CONTENT);
    }

    @Override
    public void visit(Html html, Resource page, Context context) {
      html.addToBody("[" + html.elements("p").size() + "]");
    }
  }

  @Test
  void eachHookSeesWhatThoseBeforeItWroteAndOnlyHtml() {
    BuiltSite site =
        SiteHarness.with(Chain.class)
            .page("a.html", "<b>a</b>")
            .page("feed.xml", "<b>a</b>")
            .file("search.html", "---\npermalink: /search.json\n---\n<b>a</b>")
            .build();
    assertThat(site.text("a/index.html")).isEqualTo("<u id=\"u\"></u><i id=\"i\"><b>a</b></i>");
    assertThat(site.text("feed.xml")).isEqualTo("<b>a</b>");
    assertThat(site.text("search.json")).isEqualTo("<b>a</b>");
  }

  @Test
  void aHookOnTheContentSeesNoLayoutAndOtherPagesShowItsWork() {
    BuiltSite site =
        SiteHarness.with(Count.class)
            .file("_layouts/wide.html", "<p>top</p>{{ content }}")
            .file("a.html", "---\nlayout: wide\ntitle: A\n---\n<p>a</p>")
            .page(
                "z.txt", "{% assign a = site.pages | where: 'title', 'A' | first %}{{ a.content }}")
            .build();
    assertThat(site.text("a/index.html")).isEqualTo("<p>top</p><p>a</p>[1]");
    assertThat(site.text("z.txt")).isEqualTo("<p>a</p>[1]");
  }

  @Test
  void aRenderHookStillTakesThePlaceOfTheBuiltInOfItsName() {
    BuiltSite site =
        SiteHarness.with(Underline.class).config("minify: true").page("a.html", "a  <i>").build();
    assertThat(site.text("a/index.html")).isEqualTo("a  <u></u><i>");
  }
}
