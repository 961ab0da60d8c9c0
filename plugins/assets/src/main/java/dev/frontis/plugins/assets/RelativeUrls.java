package dev.frontis.plugins.assets;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns the site's own addresses from the root into ones from the page, so that the output works
 * under any folder.
 */
final class RelativeUrls implements HtmlHook, RenderHook {
  private static final String OPEN = "<style>";
  private static final String CLOSE = "</style>";

  /** Whether an address must name its file, since a disk finds no index for a folder. */
  private final boolean disk;

  /**
   * Where each address of a planned file leads, since the navigation repeats them on every page.
   */
  private final Map<String, String> targets = new ConcurrentHashMap<>();

  private volatile @Nullable OwnFiles files;

  private RelativeUrls(boolean disk) {
    this.disk = disk;
  }

  static SiteExtension create(boolean disk) {
    return new RelativeUrls(disk);
  }

  @Override
  public String name() {
    return "relative_urls";
  }

  /** Other hooks see addresses from the root, as in any site. */
  @Override
  public int order() {
    return Phase.LAST - 1;
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    // A server shows the page for a missing file at any address, and a base moves all that is
    // relative.
    boolean hasBase = !html.elements("base").isEmpty();
    if (!hasBase && !page.url().endsWith("/404.html")) {
      move(html, page, context);
    }
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    if (!resource.url().endsWith(".css") || !output.contains("url(")) {
      return output;
    }
    Html sheet = Html.of(OPEN + output + CLOSE);
    move(sheet, resource, context);
    String moved = sheet.edited().toString();
    return moved.substring(OPEN.length(), moved.length() - CLOSE.length());
  }

  private void move(Html html, Resource page, Context context) {
    OwnFiles own = files;
    if (own == null) {
      own = new OwnFiles(context);
      files = own;
    }
    for (HtmlAddress address : html.addresses()) {
      String path = address.path();
      String moved = path.isEmpty() || Urls.isAbsolute(path) ? path : moved(path, page, own);
      // Other sites read the picture of a card, and know no page to start from.
      if (!moved.equals(path)
          && (address.kind() != HtmlAddress.Kind.IMAGE || !address.attribute().equals("content"))) {
        address.setPath(moved);
      }
    }
  }

  private String moved(String path, Resource page, OwnFiles own) {
    if (!path.startsWith("/")) {
      String way = path.endsWith("..") || path.equals(".") ? path + "/" : path;
      String ending = disk ? own.ending(resolve(way, page)) : null;
      return ending == null ? path : way + ending;
    }
    String target = targets.get(path);
    if (target == null) {
      String inSite = own.withoutBase(path);
      String ending = inSite == null ? null : own.ending(inSite);
      if (inSite == null || (ending == null && own.isSpelledOut(path, page))) {
        return path;
      }
      target = disk && ending != null ? inSite + ending : inSite;
      if (ending != null) {
        targets.put(path, target);
      }
    }
    return Urls.relative(page.url(), target);
  }

  private static String resolve(String path, Resource page) {
    String whole = "/" + Names.normalize(Urls.folder(page.url()).substring(1) + path);
    return path.endsWith("/") && !whole.endsWith("/") ? whole + "/" : whole;
  }
}
