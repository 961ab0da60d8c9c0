/**
 * Ruby front matter, ERB and a site's own Ruby plugins, on JRuby.
 *
 * <p>{@code RubyPlugin} is the way in. A {@code Session} is one build: its extensions call the Ruby
 * layer, which lies in this package's resources, and the layer asks about the site through {@code
 * Host}. The layer imitates the classes of Jekyll, Bridgetown and Liquid that plugins use.
 */
@NullMarked
package dev.frontis.plugins.ruby;

import org.jspecify.annotations.NullMarked;
