/** The third step: the generators add their pages. */
@NullMarked
package dev.frontis.engine.internal.generate;

import org.jspecify.annotations.NullMarked;
