package dev.frontis.engine.internal.conventions;

import dev.frontis.engine.internal.config.ConfigRules;
import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.model.ResourceRules;
import dev.frontis.engine.internal.model.UrlRules;
import dev.frontis.engine.internal.read.SourceRules;
import dev.frontis.engine.internal.render.TemplateRules;

/**
 * A kind of site, as the answers to six questions. Each step is handed the rules that it needs, and
 * never learns which kind they are from. Rules keep no state.
 *
 * @param config how the site is recognised, and how its config is read
 * @param sources which files are read, and as what
 * @param resources what a page's data and date are, and whether it is published
 * @param urls where pages go
 * @param templates what templates see and can call
 * @param extensions which features are on
 */
public record Conventions(
    ConfigRules config,
    SourceRules sources,
    ResourceRules resources,
    UrlRules urls,
    TemplateRules templates,
    ExtensionRules extensions) {}
