/** The measurements behind docs/plugin/benchmarks.md. Each prints its own table. */
@NullMarked
package org.fuzzyconstruction.benchmarks;

import org.jspecify.annotations.NullMarked;
