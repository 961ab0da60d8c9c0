/** The project's {@code nav}, and the plugins that arrange it. */
@NullMarked
package dev.frontis.plugins.mkdocs.nav;

import org.jspecify.annotations.NullMarked;
