/** Generated models of five shapes. Each file holds a solution, its entities, its constraints and its generator. */
@NullMarked
package org.fuzzyconstruction.benchmarks.models;

import org.jspecify.annotations.NullMarked;
