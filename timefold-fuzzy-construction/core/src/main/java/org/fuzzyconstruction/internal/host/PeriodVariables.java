package org.fuzzyconstruction.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Which of each entity's variables plays the period: the named one, else one whose name or type speaks of time, else
 * the one with most values.
 */
public final class PeriodVariables {
    private static final Pattern SOUNDS_LIKE_TIME = Pattern.compile("(?i)period|slot|time|start|date$|day");

    private final Decisions decisions;
    private final Map<Class<?>, Integer> positions = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    public PeriodVariables(Decisions decisions, @Nullable String name) {
        this.decisions = decisions;
        if (name != null) {
            checkExists(name);
        }
        for (Object entity : decisions.entities()) {
            positions.computeIfAbsent(entity.getClass(), key -> choose(entity, name));
        }
    }

    public Decision of(Object entity) {
        return decisions.of(entity).get(requireNonNull(positions.get(entity.getClass())));
    }

    public String names() {
        return String.join(", ", names);
    }

    private void checkExists(String name) {
        var choices = decisions.basicClasses().stream()
                .flatMap(entityClass -> entityClass.basicVariables().stream())
                .map(Variable::name)
                .distinct()
                .toList();
        if (!choices.contains(name)) {
            throw new IllegalArgumentException(
                    "The variableName (%s) is not a basic planning variable. Maybe use one of %s?"
                            .formatted(name, choices));
        }
    }

    private int choose(Object entity, @Nullable String name) {
        var variables = decisions.of(entity).stream().map(Decision::variable).toList();
        var period = Collections.max(
                variables,
                Comparator.comparing((Variable variable) -> variable.name().equals(name))
                        .thenComparing(variable -> soundsLikeTime(variable.name()))
                        .thenComparing(
                                variable -> soundsLikeTime(variable.type().getSimpleName()))
                        .thenComparingInt(variable -> variable.range(entity).size()));
        names.add(period.name());
        return variables.indexOf(period);
    }

    private static boolean soundsLikeTime(String name) {
        return SOUNDS_LIKE_TIME.matcher(name).find();
    }
}
