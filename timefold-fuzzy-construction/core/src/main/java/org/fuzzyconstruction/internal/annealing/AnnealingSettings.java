package org.fuzzyconstruction.internal.annealing;

import java.util.function.LongConsumer;

/**
 * The checked properties of annealing.
 *
 * @param onProgress is told the least cost on the tables so far, on the solver's thread
 */
public record AnnealingSettings(int threadCount, long seed, LongConsumer onProgress) {}
