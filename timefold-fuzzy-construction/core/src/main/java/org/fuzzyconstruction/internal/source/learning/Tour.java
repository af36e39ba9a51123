package org.fuzzyconstruction.internal.source.learning;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.host.Budget;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;

/**
 * A series of solutions such as a search visits: the present one, and single moves from it. A move is taken back, unless it places
 * an entity that lacked a value. A random solution would show little: it breaks a narrow rule everywhere, and may be too costly to score.
 */
final class Tour {
    private final Coordinates coordinates;
    private final int[] present;
    private final List<Step> steps = new ArrayList<>();

    /** These variables take these values. */
    private record Step(int[] variables, int[] values) {}

    Tour(Coordinates coordinates, int moveCount, RandomGenerator random) {
        this.coordinates = coordinates;
        present = coordinates.numbering().present();
        int[] state = present.clone();
        var movable = coordinates.decisions().movableEntities();
        for (int move = 0; move < moveCount; move++) {
            addMove(coordinates.decisions().of(movable.get(random.nextInt(movable.size()))), state, random);
        }
    }

    private void addMove(List<Decision> own, int[] state, RandomGenerator random) {
        int[] free = own.stream()
                .filter(decision -> !decision.isFixed())
                .mapToInt(Decision::number)
                .toArray();
        boolean places = Arrays.stream(free).anyMatch(variable -> state[variable] == NONE);
        int[] variables = places || random.nextBoolean() ? free : new int[] {free[random.nextInt(free.length)]};
        int[] values = Arrays.stream(variables)
                .map(variable -> draw(variable, state, random))
                .toArray();
        steps.add(new Step(variables, values));
        if (places) {
            IntStream.range(0, variables.length).forEach(i -> state[variables[i]] = values[i]);
        } else {
            steps.add(new Step(
                    variables,
                    Arrays.stream(variables).map(variable -> state[variable]).toArray()));
        }
    }

    /** Often another entity's value, because most costs arise where entities meet. */
    private int draw(int variable, int[] state, RandomGenerator random) {
        var own = coordinates.ofVariable(variable)[0];
        int other = random.nextInt(state.length);
        return coordinates.ofVariable(other)[0].axis() == own.axis()
                        && random.nextBoolean()
                        && Arrays.binarySearch(own.range(), state[other]) >= 0
                ? state[other]
                : own.range()[random.nextInt(own.range().length)];
    }

    int[] start() {
        return present;
    }

    /** Ends at a solution that was visited before. */
    void endAt(int[] earlier) {
        steps.add(new Step(IntStream.range(0, earlier.length).toArray(), earlier));
    }

    /** Takes the working solution along, and leaves it at the last. Returns a reading at each solution. */
    <T> List<T> inSolution(Budget budget, Supplier<T> reading) {
        coordinates.assign(present, budget);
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
            IntStream.range(0, step.variables.length).forEach(i -> state[step.variables[i]] = step.values[i]);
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
