/**
 * Whole-process comparisons of Frontis with other generators; start at {@code
 * testing/benchmarks/run}.
 */
@NullMarked
package dev.frontis.benchmarks;

import org.jspecify.annotations.NullMarked;
