package dev.frontis.engine.internal.extensions;

import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;

/**
 * What a build lends its extensions, whichever step it is in.
 *
 * @param watched notes the files that extensions read
 */
public record Services(
    Settings settings,
    LoaderRegistry loaders,
    ContentCache cache,
    WatchedFiles watched,
    Installed installed,
    boolean safe,
    Problems problems,
    Profile profile) {
  Services reportingTo(Problems other) {
    return new Services(settings, loaders, cache, watched, installed, safe, other, profile);
  }
}
