package example;

import dev.frontis.api.plugin.Plugins;
import java.io.IOException;
import java.nio.file.Path;

public final class Title {
  private Title() {}

  public static void main(String[] args) throws IOException {
    try (Plugins plugins = Plugins.load()) {
      System.out.println(plugins.loaders().read(Path.of(args[0])).frontMatter().get("title"));
    }
  }
}
