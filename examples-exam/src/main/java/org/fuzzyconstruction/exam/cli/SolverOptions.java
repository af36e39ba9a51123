package org.fuzzyconstruction.exam.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.solver.Phases;
import org.fuzzyconstruction.exam.solver.Plan;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.fuzzyconstruction.exam.solver.UserConfig;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to solve. */
final class SolverOptions {
    private static final Duration DEFAULT_SEARCH_TIME = Duration.ofSeconds(2);

    @Option(
            names = "--ordering",
            paramLabel = "O",
            description = "LD, LE, SD, LWD, LCD, or two or three of them joined by +. Default: SD+LE.")
    @Nullable
    String ordering;

    @Option(
            names = "--cut-points",
            paramLabel = "A,B,C",
            description = "One for each input of a fuzzy ordering, then the output's.")
    @Nullable
    String cutPoints;

    @Option(
            names = "--search",
            paramLabel = "none|grid|adaptive",
            description = "Default: adaptive, or none if only an ordering or cut points are given.")
    @Nullable
    String search;

    @Option(
            names = "--search-time",
            paramLabel = "TIME",
            description = "The search's time limit. Default for adaptive: 2s.")
    @Nullable
    Duration searchTime;

    @Option(
            names = "--passes",
            paramLabel = "N",
            description = "The search's pass limit. With the seed, it fixes Phase 1's result.")
    @Nullable
    Long passes;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    @Nullable
    Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
    @Nullable
    Long seed;

    @Option(names = "--improve", paramLabel = "TIME", description = "The time for Phase 2; 0s skips it. Default: 25s.")
    Duration improve = Duration.ofSeconds(25);

    @Option(
            names = "--solver-config",
            paramLabel = "FILE",
            description = "Timefold solver XML whose phases replace ours.")
    @Nullable
    Path solverConfig;

    /** Such a user wants to know what each phase did. */
    boolean namesMethod() {
        return Stream.of(ordering, cutPoints, search, passes, solverConfig).anyMatch(Objects::nonNull);
    }

    Plan plan() {
        var properties = new HashMap<String, String>();
        BiConsumer<String, Optional<?>> set =
                (name, value) -> value.ifPresent(given -> properties.put(name, given.toString()));
        set.accept("ordering", Optional.ofNullable(ordering));
        set.accept("cutPoints", Optional.ofNullable(cutPoints));
        set.accept("search", Optional.ofNullable(search));
        set.accept("passLimit", Optional.ofNullable(passes));
        set.accept("threadCount", Optional.ofNullable(threads));
        set.accept("randomSeed", Optional.ofNullable(seed));
        set.accept("searchSecondsLimit", Optional.ofNullable(searchTime).map(SolverOptions::seconds));
        if (solverConfig != null && !properties.isEmpty()) {
            throw new BadInputException(
                    "--solver-config replaces the phases, so set their properties in that file and not by options.");
        }
        boolean hasBudget = searchTime != null || passes != null;
        properties.putIfAbsent("search", hasBudget || (ordering == null && cutPoints == null) ? "adaptive" : "none");
        properties.putIfAbsent("ordering", "SD+LE");
        if (!hasBudget && "adaptive".equalsIgnoreCase(properties.get("search"))) {
            properties.put("searchSecondsLimit", String.valueOf(seconds(DEFAULT_SEARCH_TIME)));
        }
        check(properties);
        return new Plan(properties, improve, solverConfig);
    }

    /** The plugin checks its own properties; doing so now spares the user the wait for their files to be read. */
    private static void check(Map<String, String> properties) {
        try {
            Phases.construction(SolverClasses.PERIODS, properties, report -> {});
        } catch (IllegalStateException e) {
            throw new BadInputException("%s", UserConfig.rootCause(e));
        }
    }

    private static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }
}
