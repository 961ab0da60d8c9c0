/** Notices changes to a site's files and loads it again. */
@NullMarked
package dev.frontis.engine.internal.watch;

import org.jspecify.annotations.NullMarked;
