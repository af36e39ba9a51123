package org.fuzzyconstruction;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.timefold.TimefoldBridge;

/** Gives a solver configuration the plugin's phases. The resource {@code org/fuzzyconstruction/solverConfig.xml} has them as XML. */
public final class FuzzyPhases {
    private FuzzyPhases() {}

    /**
     * Puts {@link FuzzyConstructionPhaseCommand} in place of the construction heuristics, or else before the first search, and {@link
     * AnnealingPhaseCommand} after it. All other phases stay, and so does a command of the plugin that is there already. A
     * configuration without phases gets Timefold's default local search too.
     *
     * @param solverConfig is changed, as by its own {@code with} methods
     * @return the same configuration
     */
    public static SolverConfig addTo(SolverConfig solverConfig) {
        TimefoldBridge.LINE.require();
        var phases = new ArrayList<PhaseConfig<?>>();
        for (var phase : phasesOf(solverConfig)) {
            if (!(phase instanceof ConstructionHeuristicPhaseConfig)) {
                phases.add(phase);
            } else if (phases.isEmpty() || !constructs(phases.get(phases.size() - 1))) {
                phases.add(construction());
            }
        }
        if (phases.isEmpty()) {
            phases.add(new LocalSearchPhaseConfig());
        }
        if (phases.stream().noneMatch(FuzzyPhases::constructs)) {
            long before = phases.stream()
                    .takeWhile(phase -> phase instanceof CustomPhaseConfig && !anneals(phase))
                    .count();
            phases.add((int) before, construction());
        }
        if (phases.stream().noneMatch(FuzzyPhases::anneals)) {
            int last = phases.stream().map(FuzzyPhases::constructs).toList().lastIndexOf(true);
            phases.add(
                    last + 1,
                    new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(AnnealingPhaseCommand.class)));
        }
        return solverConfig.withPhaseList(new ArrayList<>(phases));
    }

    private static List<PhaseConfig<?>> phasesOf(SolverConfig solverConfig) {
        return Stream.ofNullable(solverConfig.getPhaseConfigList())
                .flatMap(List::stream)
                .<PhaseConfig<?>>map(phase -> phase)
                .toList();
    }

    private static CustomPhaseConfig construction() {
        return new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(FuzzyConstructionPhaseCommand.class));
    }

    private static boolean constructs(PhaseConfig<?> phase) {
        return commandsOf(phase).anyMatch(FuzzyConstructionPhaseCommand.class::equals);
    }

    private static boolean anneals(PhaseConfig<?> phase) {
        return commandsOf(phase).anyMatch(AnnealingPhaseCommand.class::equals);
    }

    private static Stream<Class<?>> commandsOf(PhaseConfig<?> phase) {
        return phase instanceof CustomPhaseConfig custom
                ? Stream.concat(
                        Stream.ofNullable(custom.getCustomPhaseCommandClassList())
                                .flatMap(List::stream),
                        Stream.ofNullable(custom.getCustomPhaseCommandList())
                                .flatMap(List::stream)
                                .map(Object::getClass))
                : Stream.empty();
    }
}
