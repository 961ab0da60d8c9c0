/** The fourth step: Liquid, then the converter, then the layouts. */
@NullMarked
package dev.frontis.engine.internal.render;

import org.jspecify.annotations.NullMarked;
