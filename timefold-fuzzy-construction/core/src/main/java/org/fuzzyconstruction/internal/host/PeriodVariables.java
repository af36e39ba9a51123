package org.fuzzyconstruction.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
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
    private final @Nullable String roomName;
    private final Map<Class<?>, Integer> positions = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    /** @param roomName the variable that plays the room, and so not the period */
    public PeriodVariables(Decisions decisions, @Nullable String name, @Nullable String roomName) {
        this.decisions = decisions;
        this.roomName = roomName;
        if (name != null) {
            checkExists("variableName", name);
        }
        if (roomName != null) {
            checkExists("roomVariableName", roomName);
        }
        for (Object entity : decisions.entities()) {
            positions.computeIfAbsent(entity.getClass(), key -> choose(entity, name));
        }
    }

    public Decision of(Object entity) {
        return decisions.of(entity).get(requireNonNull(positions.get(entity.getClass())));
    }

    public Optional<Decision> roomOf(Object entity) {
        return decisions.of(entity).stream()
                .filter(decision ->
                        decision != of(entity) && decision.variable().name().equals(roomName))
                .findFirst();
    }

    Optional<String> roleOf(Decision decision) {
        return decision == of(decision.entity())
                ? Optional.of("period")
                : roomOf(decision.entity()).filter(decision::equals).map(room -> "room");
    }

    public String names() {
        return String.join(", ", names);
    }

    private void checkExists(String property, String name) {
        var choices = decisions.basicClasses().stream()
                .flatMap(entityClass -> entityClass.basicVariables().stream())
                .map(Variable::name)
                .distinct()
                .toList();
        if (!choices.contains(name)) {
            throw new IllegalArgumentException("The %s (%s) is not a basic planning variable. Maybe %s?"
                    .formatted(
                            property,
                            name,
                            choices.isEmpty() ? "leave it out, since the model has none" : "use one of " + choices));
        }
    }

    private int choose(Object entity, @Nullable String name) {
        var variables = decisions.of(entity).stream().map(Decision::variable).toList();
        var period = Collections.max(
                variables,
                Comparator.comparing((Variable variable) -> variable.name().equals(name))
                        .thenComparing(variable -> !variable.name().equals(roomName))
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
