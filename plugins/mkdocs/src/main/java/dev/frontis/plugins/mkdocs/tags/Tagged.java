package dev.frontis.plugins.mkdocs.tags;

import dev.frontis.api.site.Resource;
import java.util.List;

/** A page with its tags. */
record Tagged(Resource page, List<Tag> tags) {}
