package org.fuzzyconstruction.exam.solver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to solve.
 *
 * @param construction the custom properties of the construction phase
 * @param improvement the time for Phase 2; zero to skip it
 * @param solverConfig a file whose phases replace ours
 */
public record Plan(
        Map<String, String> construction,
        Duration improvement,
        @Nullable Path solverConfig) {}
