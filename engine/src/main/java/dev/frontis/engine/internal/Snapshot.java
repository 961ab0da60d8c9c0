package dev.frontis.engine.internal;

import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.read.Site;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.Plan;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;

/**
 * A site as it was read at one moment, ready to render. Thread-safe.
 *
 * @param plan its outputs, each of which renders when it is asked for its content
 * @param problems what was wrong so far; warnings are added as pages render
 */
public record Snapshot(
    Settings settings,
    Site site,
    Plan plan,
    Extensions extensions,
    SourceReader reader,
    Problems problems,
    Profile profile) {}
