/** The measurements behind docs/benchmarks.md. Each prints its own table. */
@NullMarked
package org.fuzzyconstruction.benchmarks;

import org.jspecify.annotations.NullMarked;
