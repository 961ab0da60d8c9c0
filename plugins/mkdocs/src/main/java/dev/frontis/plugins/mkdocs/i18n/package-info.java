/** The plugin mkdocs-static-i18n, whose files become the pages of Frontis's own locales. */
@NullMarked
package dev.frontis.plugins.mkdocs.i18n;

import org.jspecify.annotations.NullMarked;
