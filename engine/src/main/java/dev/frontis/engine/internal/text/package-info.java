/** Slugs and escapes, shared by the steps of a build. */
@NullMarked
package dev.frontis.engine.internal.text;

import org.jspecify.annotations.NullMarked;
