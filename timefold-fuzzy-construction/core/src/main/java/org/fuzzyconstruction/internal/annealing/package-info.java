/** Simulated annealing on any model: the loop is {@code Walk}, and {@code Annealer} says what each cycle is for. */
@NullMarked
package org.fuzzyconstruction.internal.annealing;

import org.jspecify.annotations.NullMarked;
