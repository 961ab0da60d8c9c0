/** Carries the look of a project, from its config, style sheets and overrides, into our theme. */
@NullMarked
package dev.frontis.plugins.mkdocs.theme;

import org.jspecify.annotations.NullMarked;
