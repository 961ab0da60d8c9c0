package dev.frontis.engine.internal.render.tags;

import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.model.SourceUrls;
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
    Extensions extensions,
    Bodies bodies,
    Profile profile) {}
