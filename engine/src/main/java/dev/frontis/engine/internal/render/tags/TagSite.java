package dev.frontis.engine.internal.render.tags;

import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.read.Site;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.engine.internal.render.views.Bodies;
import dev.frontis.engine.internal.support.Profile;

/** What the site's tags need. */
public record TagSite(
    Settings settings,
    Site site,
    SourceReader reader,
    SourceUrls urls,
    MarkdownConverter markdown,
    Bodies bodies,
    Profile profile) {}
