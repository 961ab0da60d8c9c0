/** The third step: pages that are made from other pages or from data. */
@NullMarked
package dev.frontis.engine.internal.generate;

import org.jspecify.annotations.NullMarked;
