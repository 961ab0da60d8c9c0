/**
 * How the readers take on added syntax, and mark elements for hooks. The engine joins this to the
 * extension points of a site.
 */
@NullMarked
package dev.frontis.markdown.internal.extend;

import org.jspecify.annotations.NullMarked;
