package dev.frontis.plugins.ruby;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.WriteHook;
import dev.frontis.api.text.Urls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the hooks that see the whole site: before it renders, and after it is written. */
record Preparation(Session session) implements PageGenerator, AssetGenerator, WriteHook {
  @Override
  public String name() {
    return "ruby-hooks";
  }

  /** After every built-in generator. */
  @Override
  public int order() {
    return Phase.LATE;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    return Steps.listed(session.call(context, "prepare", session.pages().rows(resources)));
  }

  @Override
  public List<Asset> assets(Context context) {
    List<Asset> assets = new ArrayList<>();
    for (Object row : Bridge.list(session.call(context, "assets"))) {
      byte[] bytes = (byte[]) Bridge.list(row).get(1);
      String url = Urls.encodeKeepingEscapes(String.valueOf(Bridge.list(row).get(0)));
      assets.add(Asset.of(url, asking -> bytes));
    }
    return assets;
  }

  @Override
  public void afterWrite(Path destination, List<String> files, Context context) {
    session.render(context, null, "after_write");
  }
}
