/** The plan step, which gives each page, file and asset its path in the destination. */
@NullMarked
package dev.frontis.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
