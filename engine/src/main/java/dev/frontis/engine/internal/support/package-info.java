/** What every step uses: problems, threads, timings and calls to extensions. */
@NullMarked
package dev.frontis.engine.internal.support;

import org.jspecify.annotations.NullMarked;
