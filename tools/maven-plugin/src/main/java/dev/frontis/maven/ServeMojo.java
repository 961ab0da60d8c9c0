package dev.frontis.maven;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import java.net.InetSocketAddress;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Previews the site, and reloads the browser on every change, until Maven is stopped. */
@Mojo(name = "serve", threadSafe = true)
public final class ServeMojo extends SiteMojo {
  /** The address to listen on. */
  @Parameter(property = "frontis.host", defaultValue = "localhost")
  String host = "localhost";

  /** The port to listen on; 0 takes any that is free. */
  @Parameter(property = "frontis.port", defaultValue = "4000")
  int port = 4000;

  @Override
  void run(BuildOptions options) throws MojoFailureException {
    if (port < 0 || port > 0xffff) {
      throw new MojoFailureException("frontis.port must be from 0 to 65535, not " + port + ".");
    }
    BuildLog log = new BuildLog(getLog());
    try (Preview preview = Frontis.serve(options, new InetSocketAddress(host, port), log::report)) {
      getLog().info("Serving at " + preview.uri() + " until you press Ctrl-C.");
      Thread.currentThread().join();
    } catch (DiagnosticException e) {
      e.diagnostics().forEach(log::problem);
      throw new MojoFailureException("The site in " + site + " cannot be served.", e);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
