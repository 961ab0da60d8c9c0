package dev.frontis.api.plugin;

import java.io.IOException;
import java.nio.file.Path;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.Plugin;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginManager;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginWrapper;

/** pf4j's manager, changed to share the API with plugins and to keep the cause of a failure. */
final class Manager extends JarPluginManager {
  private final ClassLoader parent;

  Manager(Path folder, ClassLoader parent) {
    super(folder);
    this.parent = parent;
  }

  /** Stops a plugin and closes its JAR. Unlike {@code unloadPlugin}, it lets a failure out. */
  void stopAndClose(String id) throws IOException {
    PluginWrapper wrapper = getPlugin(id);
    try {
      if (wrapper.getPluginState().isStarted()) {
        wrapper.getPlugin().stop();
      }
    } finally {
      ((PluginClassLoader) wrapper.getPluginClassLoader()).close();
    }
  }

  @Override
  protected PluginLoader createPluginLoader() {
    return new JarPluginLoader(this) {
      @Override
      public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
        PluginClassLoader loader = new SharingClassLoader(Manager.this, descriptor, parent, jar);
        loader.addFile(jar.toFile());
        return loader;
      }
    };
  }

  @Override
  protected PluginFactory createPluginFactory() {
    return Manager::createPlugin;
  }

  /** Makes the {@code Plugin-Class}. pf4j's own factory logs a failure and returns null. */
  private static Plugin createPlugin(PluginWrapper wrapper) {
    try {
      Class<? extends Plugin> type =
          wrapper
              .getPluginClassLoader()
              .loadClass(wrapper.getDescriptor().getPluginClass())
              .asSubclass(Plugin.class);
      try {
        return type.getConstructor().newInstance();
      } catch (NoSuchMethodException e) {
        return type.getConstructor(PluginWrapper.class).newInstance(wrapper);
      }
    } catch (ReflectiveOperationException e) {
      throw new PluginRuntimeException(e);
    }
  }

  /** Looks in the plugin first, but for the types that both sides must agree on. */
  private static final class SharingClassLoader extends PluginClassLoader {
    private final SharedFlexmark flexmark;

    SharingClassLoader(
        PluginManager manager, PluginDescriptor descriptor, ClassLoader parent, Path jar) {
      super(manager, descriptor, parent);
      flexmark = new SharedFlexmark(jar, parent);
    }

    @Override
    protected boolean shouldDelegateToParent(String className) {
      // slf4j is shared because org.pf4j.Plugin hands its subclasses a Logger.
      return className.startsWith("dev.frontis.api.")
          || className.startsWith("org.slf4j.")
          || flexmark.holds(className)
          || super.shouldDelegateToParent(className);
    }
  }
}
