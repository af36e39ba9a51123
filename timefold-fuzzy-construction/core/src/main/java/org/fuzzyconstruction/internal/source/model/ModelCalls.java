package org.fuzzyconstruction.internal.source.model;

import java.util.IdentityHashMap;
import java.util.Map;
import org.fuzzyconstruction.internal.host.Budget;

/** What the readers of a conflict model share: the numbers of its entities, a watch for a stop, and its faults. */
final class ModelCalls {
    private static final int CALLS_BETWEEN_CHECKS = 1024;

    private final String modelName;
    private final Budget budget;
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private long calls;

    ModelCalls(Object model, Budget budget) {
        modelName = model.getClass().getName();
        this.budget = budget;
    }

    /** Returns whether the entity is new. */
    boolean number(Object entity) {
        return numbers.putIfAbsent(entity, numbers.size()) == null;
    }

    int numberOf(Object entity) {
        watchForStop();
        Integer number = numbers.get(entity);
        if (number == null) {
            throw faulty(
                    "has a conflict or relation for (%s), which is not among its entities. Maybe a problem fact still points to"
                            + " the entity as it was before Timefold cloned the solution",
                    entity);
        }
        return number;
    }

    void watchForStop() {
        if (++calls % CALLS_BETWEEN_CHECKS == 0) {
            budget.check();
        }
    }

    int notNegative(int number, String what, Object subject) {
        watchForStop();
        if (number < 0) {
            throw faulty("gives (%s) a negative %s (%d)", subject, what, number);
        }
        return number;
    }

    IllegalArgumentException faulty(String what, Object... values) {
        return new IllegalArgumentException(
                "The conflict model (" + modelName + ") " + String.format(what, values) + ".");
    }
}
