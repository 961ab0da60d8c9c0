/** Feeds, the sitemap, redirects, SEO tags, navigation and search. */
@NullMarked
package dev.frontis.plugins.publishing;

import org.jspecify.annotations.NullMarked;
