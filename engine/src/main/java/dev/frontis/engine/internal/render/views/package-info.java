/** The site as templates see it: read-only maps that compute a value when it is asked for. */
@NullMarked
package dev.frontis.engine.internal.render.views;

import org.jspecify.annotations.NullMarked;
