package org.fuzzyconstruction.internal.phase;

import org.fuzzyconstruction.internal.host.WorkingSolution;

/** List and chained variables, which the plugin leaves to Timefold. */
final class SequenceVariables {
    private SequenceVariables() {}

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
                    ("Fuzzy construction assigns basic planning variables, but this model has only"
                                    + " list or chained variables %s. Maybe use <constructionHeuristic/> instead?")
                            .formatted(names));
        }
        ConstructionLog.LOGGER.warn(
                "Fuzzy construction leaves the list or chained variables {} untouched."
                        + " A <constructionHeuristic> phase must assign them before local search.",
                names);
    }
}
