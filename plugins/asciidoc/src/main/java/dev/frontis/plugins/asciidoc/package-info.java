/**
 * AsciiDoc pages. {@link dev.frontis.plugins.asciidoc.AsciiDocLoader} reads headers in Java, and
 * {@link dev.frontis.plugins.asciidoc.AsciiDocPlugin} has Asciidoctor convert the bodies.
 */
@NullMarked
package dev.frontis.plugins.asciidoc;

import org.jspecify.annotations.NullMarked;
