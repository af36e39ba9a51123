package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.host.WorkingSolution;

/** The plugin leaves them to Timefold. */
final class ChainedVariables {
    private ChainedVariables() {}

    static void check(WorkingSolution working) {
        var classes = working.entityClasses();
        var names = classes.stream()
                .flatMap(entityClass -> entityClass.chainedVariables().stream()
                        .map(name -> entityClass.type().getSimpleName() + "." + name))
                .toList();
        if (names.isEmpty()) {
            return;
        }
        if (classes.stream()
                .allMatch(entityClass -> entityClass.basicVariables().isEmpty())) {
            throw new IllegalStateException(
                    ("Fuzzy construction assigns basic and list variables, but this model has only the chained variables %s."
                                    + " Maybe turn each chain into a @PlanningListVariable on its anchor, or else use"
                                    + " <constructionHeuristic/> in place of the plugin's phases?")
                            .formatted(names));
        }
        ConstructionLog.LOGGER.warn(
                "Fuzzy construction leaves the chained variables {} untouched."
                        + " A <constructionHeuristic> phase must assign them before local search.",
                names);
    }
}
