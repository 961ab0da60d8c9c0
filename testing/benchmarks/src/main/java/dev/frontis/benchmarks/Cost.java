package dev.frontis.benchmarks;

import java.util.List;
import java.util.stream.DoubleStream;

/** What a whole process took. Without GNU time, all but {@code seconds} is NaN. */
record Cost(double seconds, double cpuSeconds, double peakMegabytes) {
  /** Returns the median times and the highest peak. */
  static Cost of(List<Cost> runs) {
    return new Cost(
        median(runs.stream().mapToDouble(Cost::seconds)),
        median(runs.stream().mapToDouble(Cost::cpuSeconds)),
        runs.stream().mapToDouble(Cost::peakMegabytes).max().orElseThrow());
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
