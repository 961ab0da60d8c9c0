package dev.frontis.engine.internal.files;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree that holds only one folder from elsewhere, such as a gem's layouts, at a path of its own.
 */
public record MountedFolder(String at, DiskFolder files) implements Folder {
  public static MountedFolder of(String at, Path folder) {
    Path real = DiskFolder.real(folder);
    String shown = Names.of(real);
    return new MountedFolder(Names.normalize(at), new DiskFolder(real, shown, real, List.of()));
  }

  @Override
  public List<SourceFile> walk(String folder, Filter filter, Problems problems) {
    boolean inside = Names.isWithin(folder, at);
    boolean above = Names.isWithin(at, folder);
    if (!inside && !(above && filter.accept(at, true))) {
      return List.of();
    }
    Filter outer = (path, isFolder) -> filter.accept(Names.join(at, path), isFolder);
    List<SourceFile> found = new ArrayList<>();
    for (SourceFile file : files.walk(inside ? within(folder) : "", outer, problems)) {
      found.add(moved(file));
    }
    return found;
  }

  @Override
  public @Nullable SourceFile find(String path) {
    SourceFile file = Names.isWithin(path, at) ? files.find(within(path)) : null;
    return file == null ? null : moved(file);
  }

  private String within(String path) {
    return Names.normalize(path.substring(at.length()));
  }

  private SourceFile moved(SourceFile file) {
    SourceFile.OnDisk it = (SourceFile.OnDisk) file;
    return new SourceFile.OnDisk(Names.join(at, it.path()), it.shown(), it.file(), it.attributes());
  }
}
