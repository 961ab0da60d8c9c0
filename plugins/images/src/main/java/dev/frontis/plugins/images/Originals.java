package dev.frontis.plugins.images;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PublishRule;
import java.util.Optional;

/** Keeps the camera's own files, which can tell where they were taken, out of the built site. */
final class Originals implements PublishRule {
  @Override
  public String name() {
    return "image-originals";
  }

  @Override
  public Optional<String> againstCopy(String path, Context context) {
    return context
        .read(path)
        .filter(Positions::mayBeIn)
        .map(file -> "it may tell where it was taken (\"images.originals\" is false)");
  }
}
