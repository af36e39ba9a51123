package org.fuzzyconstruction.benchmarks;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Timefold's default phases and the plugin's phases, one after the other on the same problem. */
record Duel(String name, Race builtIn, Race ours) {
    static final List<String> SIDES = List.of("Timefold's default", "the plugin's phases");
    static final String DEFAULT_PHASES = "";
    static final String PLUGIN = """
            <customPhase><customPhaseCommandClass>org.fuzzyconstruction.FuzzyConstructionPhaseCommand</customPhaseCommandClass></customPhase>
            <customPhase><customPhaseCommandClass>org.fuzzyconstruction.AnnealingPhaseCommand</customPhaseCommandClass></customPhase>
            <localSearch/>""";

    /** @param configs gives the solver for the XML of its phases */
    static Duel of(String name, Function<String, SolverConfig> configs, Supplier<?> problems, Duration limit) {
        var duel = new Duel(
                name,
                Race.of(configs.apply(DEFAULT_PHASES).withTerminationSpentLimit(limit), problems.get()),
                Race.of(configs.apply(PLUGIN).withTerminationSpentLimit(limit), problems.get()));
        System.err.printf("%s: %s against %s%n", name, duel.ours.result(), duel.builtIn.result());
        return duel;
    }
}
