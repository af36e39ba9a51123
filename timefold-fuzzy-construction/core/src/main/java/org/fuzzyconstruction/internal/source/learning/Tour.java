package org.fuzzyconstruction.internal.source.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;

/**
 * A series of solutions such as a search visits: the present one, and those that are one or two moves from it. A random solution would
 * show little: it breaks a narrow rule everywhere, and may be too costly to score.
 */
final class Tour {
    private final Coordinates coordinates;
    private final Assignment before;
    private final int[] present;
    private final List<Step> steps = new ArrayList<>();

    /** These variables take these values. */
    private record Step(int[] variables, int[] values) {
        void applyTo(int[] state) {
            IntStream.range(0, variables.length).forEach(i -> state[variables[i]] = values[i]);
        }
    }

    Tour(Coordinates coordinates, int moveCount, RandomGenerator random) {
        this.coordinates = coordinates;
        before = coordinates.snapshot();
        present = coordinates.numbering().present();
        int[] state = present.clone();
        int[] movable = IntStream.range(0, coordinates.entityCount())
                .filter(entity -> freeOf(coordinates.entity(entity)).length > 0)
                .toArray();
        int[] begun = Arrays.stream(movable)
                .filter(entity -> !isUnassigned(freeOf(coordinates.entity(entity)), state))
                .toArray();
        for (int move = 0; move < moveCount; move += 2) {
            var first = addMove(begun.length == 0 ? movable : begun, random.nextInt(state.length), state, random);
            var second = addMove(movable, first.variables[0], state, random);
            add(second, state);
            add(first, state);
        }
    }

    /** A construction places a follower only once it has something to follow. */
    private Object leaderFirst(int entity, int[] state) {
        return coordinates.of(entity).stream()
                .filter(own -> own.isCopy() && state[own.decision().number()] == NONE)
                .map(own -> own.decision().entity())
                .findFirst()
                .orElse(coordinates.entity(entity));
    }

    private static boolean isUnassigned(int[] variables, int[] state) {
        return Arrays.stream(variables).allMatch(variable -> state[variable] == NONE);
    }

    private int[] freeOf(Object entity) {
        return coordinates.decisions().of(entity).stream()
                .filter(decision -> !decision.isFixed())
                .mapToInt(Decision::number)
                .toArray();
    }

    /** Returns the step that takes it back. */
    private Step addMove(int[] entities, int model, int[] state, RandomGenerator random) {
        int[] free = freeOf(leaderFirst(entities[random.nextInt(entities.length)], state));
        int[] variables = isUnassigned(free, state) || random.nextBoolean()
                ? free
                : new int[] {free[random.nextInt(free.length)]};
        var back = new Step(
                variables,
                Arrays.stream(variables).map(variable -> state[variable]).toArray());
        add(
                new Step(
                        variables,
                        Arrays.stream(variables)
                                .map(variable -> draw(variable, model, state[model], random))
                                .toArray()),
                state);
        return back;
    }

    private void add(Step step, int[] state) {
        steps.add(step);
        step.applyTo(state);
    }

    /** Often the value of another variable, because most costs arise where entities meet. */
    private int draw(int variable, int model, int itsValue, RandomGenerator random) {
        var own = coordinates.ofVariable(variable)[0];
        return coordinates.ofVariable(model)[0].axis() == own.axis()
                        && random.nextBoolean()
                        && Arrays.binarySearch(own.range(), itsValue) >= 0
                ? itsValue
                : own.range()[random.nextInt(own.range().length)];
    }

    int[] start() {
        return present;
    }

    /** Ends at a solution that was visited before. */
    void endAt(int[] earlier) {
        steps.add(new Step(IntStream.range(0, earlier.length).toArray(), earlier));
    }

    /** Takes the working solution along, and back however that ends. Returns a reading at each solution. */
    <T> List<T> inSolution(Scorer scorer, Supplier<T> reading) {
        try {
            try {
                return inSolution(scorer.budget(), reading);
            } finally {
                before.restore(Decision::force);
            }
        } catch (ModelFailure e) {
            scorer.recover(before);
            throw e;
        }
    }

    private <T> List<T> inSolution(Budget budget, Supplier<T> reading) {
        var readings = new ArrayList<>(List.of(reading.get()));
        for (var step : steps) {
            for (int i = 0; i < step.variables.length; i++) {
                budget.check();
                coordinates.assign(step.variables[i], step.values[i]);
            }
            readings.add(reading.get());
        }
        return readings;
    }

    /** The same for a ledger. */
    <T> List<T> inLedger(Ledger ledger, Supplier<T> reading) {
        int[] state = present.clone();
        var position = new int[coordinates.axisCount()];
        ledger.moveTo(coordinates.positions(state));
        var readings = new ArrayList<>(List.of(reading.get()));
        for (var step : steps) {
            step.applyTo(state);
            for (int variable : step.variables) {
                for (var own : coordinates.ofVariable(variable)) {
                    ledger.propose(
                            own.entity(),
                            coordinates.position(own.entity(), decision -> state[decision.number()], position));
                }
            }
            ledger.accept();
            readings.add(reading.get());
        }
        return readings;
    }
}
