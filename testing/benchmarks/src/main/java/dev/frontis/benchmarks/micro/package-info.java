/** JMH benchmarks; run them with {@code testing/benchmarks/run jmh}. */
@NullMarked
package dev.frontis.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
