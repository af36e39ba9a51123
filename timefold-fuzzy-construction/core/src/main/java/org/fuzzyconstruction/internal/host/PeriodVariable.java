package org.fuzzyconstruction.internal.host;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.fuzzyconstruction.internal.host.WorkingSolution.EntityClass;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/** Decides which of an entity's variables plays the period. */
final class PeriodVariable {
    private static final Pattern SOUNDS_LIKE_TIME = Pattern.compile("(?i)period|slot|time|start|date$|day");

    private PeriodVariable() {}

    static void checkExists(String name, List<EntityClass> classes) {
        var names = classes.stream()
                .flatMap(entityClass -> entityClass.basicVariables().stream())
                .map(Variable::name)
                .distinct()
                .toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "The variableName (%s) is not a basic planning variable. Maybe use one of %s?"
                            .formatted(name, names));
        }
    }

    /** The named one, else one whose name or type speaks of time, else the one with most values. */
    static Variable choose(List<Variable> variables, @Nullable String name, ToIntFunction<Variable> rangeSize) {
        return Collections.max(
                variables,
                Comparator.comparing((Variable variable) -> variable.name().equals(name))
                        .thenComparing(variable ->
                                SOUNDS_LIKE_TIME.matcher(variable.name()).find())
                        .thenComparing(variable -> SOUNDS_LIKE_TIME
                                .matcher(variable.type().getSimpleName())
                                .find())
                        .thenComparingInt(rangeSize));
    }
}
