/** Measurements of speed and memory. Each class whose name ends in {@code Benchmark} has a main method. */
@NullMarked
package org.mdsum.benchmarks;

import org.jspecify.annotations.NullMarked;
