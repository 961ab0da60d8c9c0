/** The plugin mkdocs-rss-plugin, whose feeds keep their addresses and their entries' ids. */
@NullMarked
package dev.frontis.plugins.mkdocs.rss;

import org.jspecify.annotations.NullMarked;
