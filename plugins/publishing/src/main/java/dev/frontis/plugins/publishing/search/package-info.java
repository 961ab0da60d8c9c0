/** The index that the theme's search script reads. It knows texts, and nothing of sites' pages. */
@NullMarked
package dev.frontis.plugins.publishing.search;

import org.jspecify.annotations.NullMarked;
