/** What the kinds of site that were written for a Ruby tool share. */
@NullMarked
package dev.frontis.engine.internal.conventions.ruby;

import org.jspecify.annotations.NullMarked;
