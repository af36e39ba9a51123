package org.fuzzyconstruction.internal.annealing;

import java.util.OptionalInt;
import java.util.function.LongConsumer;

/**
 * The checked properties of annealing.
 *
 * @param secondsLimit infinite for none
 * @param onProgress is told the least cost on the conflict model so far, on the solver's thread
 */
public record AnnealingSettings(double secondsLimit, OptionalInt threadCount, long seed, LongConsumer onProgress) {}
