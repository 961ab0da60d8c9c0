package dev.frontis.gradle;

import java.io.IOException;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Previews the site, and reloads the browser on every change, until Gradle is stopped. */
@UntrackedTask(because = "a preview has no result to keep")
public abstract class FrontisServe extends SiteTask {
  @Input
  @Option(option = "host", description = "The address to listen on.")
  public abstract Property<String> getHost();

  @Input
  @Option(option = "port", description = "The port to listen on; 0 takes any that is free.")
  public abstract Property<Integer> getPort();

  @TaskAction
  public void serve() throws IOException {
    run("serve", "--host=" + getHost().get(), "--port=" + getPort().get());
  }
}
