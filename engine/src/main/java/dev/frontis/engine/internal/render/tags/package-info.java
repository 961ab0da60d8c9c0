/** The Liquid tags that know of sites. */
@NullMarked
package dev.frontis.engine.internal.render.tags;

import org.jspecify.annotations.NullMarked;
