package org.fuzzyconstruction.internal.source.replica;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Copy;
import org.jspecify.annotations.Nullable;

/** What Timefold has set each shadow variable to in some random solutions. None of those is scored. */
final class ShadowTrials {
    private static final int TRIALS = 12;

    final List<int[]> solutions = new ArrayList<>();
    final List<History> histories = new ArrayList<>();

    /**
     * One shadow of one entity.
     *
     * @param number that of the entity, or {@code NONE} if it cannot move
     * @param values one for each trial
     */
    record History(Object entity, int number, Property shadow, List<@Nullable Object> values) {
        boolean isConstant() {
            return values.stream().allMatch(value -> value == values.get(0));
        }
    }

    /** With no trial yet. An inverse relation needs none. */
    ShadowTrials(Coordinates coordinates, List<Object> instances) {
        var numbers = new IdentityHashMap<Object, Integer>();
        IntStream.range(0, coordinates.entityCount())
                .forEach(number -> numbers.put(coordinates.entity(number), number));
        var isInverse = new HashMap<Property, Boolean>();
        for (Object instance : instances) {
            coordinates.decisions().working().shadowsOf(instance).stream()
                    .filter(shadow -> !isInverse.computeIfAbsent(
                            shadow, key -> key.inverseOf().isPresent()))
                    .forEach(shadow -> histories.add(
                            new History(instance, numbers.getOrDefault(instance, NONE), shadow, new ArrayList<>())));
        }
    }

    /** Leaves the working solution at the last. */
    void run(Coordinates coordinates, Budget budget) {
        var random = new SplittableRandom(0);
        while (solutions.size() < TRIALS && !histories.isEmpty()) {
            int[] solution = coordinates.randomSolution(random);
            coordinates.assign(solution, budget);
            solutions.add(solution);
            histories.forEach(history -> history.values.add(history.shadow.get(history.entity)));
        }
    }

    /** The shadows that have always had the very value of one variable. */
    List<Copy> copies(Coordinates coordinates) {
        var byValues = new HashMap<List<Integer>, Integer>();
        for (int variable = 0; solutions.size() == TRIALS && variable < solutions.get(0).length; variable++) {
            var own = coordinates.ofVariable(variable)[0];
            byValues.putIfAbsent(
                    solutions.stream()
                            .map(solution -> coordinates.value(
                                    own.axis(), solution[own.decision().number()]))
                            .map(System::identityHashCode)
                            .toList(),
                    variable);
        }
        var copies = new ArrayList<Copy>();
        for (var history : histories) {
            var source = byValues.get(
                    history.values.stream().map(System::identityHashCode).toList());
            if (source != null && history.number != NONE && !history.isConstant()) {
                copies.add(new Copy(history.number, history.shadow, source));
            }
        }
        return copies;
    }

    /** Whether there were enough to go by. */
    boolean areComplete() {
        return solutions.size() == TRIALS;
    }
}
