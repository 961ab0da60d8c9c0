import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Additions;
import dev.frontis.api.site.Backlinks;
import dev.frontis.api.site.SitePlugin;
import java.util.regex.Pattern;

public class Almanac implements SitePlugin {
  private static final Pattern CELSIUS = Pattern.compile("(?<![\\d.,-])(\\d+)(?:\\h|&nbsp;)°C");

  @Override
  public void register(Additions add) {
    add.filter("fahrenheit", Almanac::fahrenheit);
    add.pageFilter("backlinks", new Backlinks()::to);
    add.html("temperatures", (html, page, context) -> explainTemperatures(html));
  }

  private static String fahrenheit(String celsius) {
    return Math.round(Double.parseDouble(celsius) * 1.8 + 32) + " °F";
  }

  private static void explainTemperatures(Html html) {
    for (HtmlNode text : html.texts()) {
      var found = CELSIUS.matcher(text.toString());
      if (found.find() && !text.isWithin("code", "svg")) {
        text.replace(
            found.replaceAll(it -> "<abbr title=\"" + fahrenheit(it.group(1)) + "\">$0</abbr>"));
      }
    }
  }
}
