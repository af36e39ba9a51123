package org.fuzzyconstruction.internal.source.fitting;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.Factor;
import org.fuzzyconstruction.internal.costs.Shape;

/** Measures the shape of one link: from two positions at which it costs something, one axis at a time. */
record ShapeSurvey(
        PairCosts.Source source,
        int link,
        int[] own,
        int[] other,
        Coordinates coordinates,
        Effort effort,
        RandomGenerator random) {
    /** On an axis with more values it pays to see whether only their distance matters. */
    private static final int FEW_VALUES = 64;

    Shape measure(boolean mayGoByDistance) {
        var factors = IntStream.range(0, coordinates.axisCount())
                .mapToObj(axis -> along(axis, mayGoByDistance).reduced(own[axis], other[axis]))
                .toList();
        var telling = new ArrayList<>(
                factors.stream().filter(factor -> !isFlat(factor)).toList());
        // Even a cost that is the same everywhere ends when an entity is not placed at all.
        if (telling.stream().noneMatch(Factor::ignoresUnassigned)) {
            coordinates.axisOfPresence().map(factors::get).ifPresent(telling::add);
        }
        return new Shape(telling.isEmpty() ? factors.subList(0, 1) : telling);
    }

    private boolean isFlat(Factor factor) {
        return factor.matches((a, b, number) -> number == 1)
                && (!coordinates.isOptional(factor.axis())
                        || IntStream.range(NONE, factor.size())
                                .allMatch(value -> factor.at(NONE, value) == 1 && factor.at(value, NONE) == 1));
    }

    private Factor along(int axis, boolean mayGoByDistance) {
        int size = coordinates.sizeOf(axis);
        int[] a = own.clone();
        int[] b = other.clone();
        Factor.Source costs = (first, second) -> {
            a[axis] = first;
            b[axis] = second;
            return (first == NONE || second == NONE) && !coordinates.isOptional(axis) ? 0 : source.at(link, a, b);
        };
        if (mayGoByDistance && size >= FEW_VALUES) {
            var guess = new Factor(axis, size, true, costs);
            if (holds(guess, costs)) {
                return guess;
            }
        }
        effort.checkRoomFor((double) size * size);
        effort.expect((double) size * size);
        return new Factor(axis, size, false, costs);
    }

    /** For each value: at the distance that is known to cost something, near it, and anywhere. */
    private boolean holds(Factor guess, Factor.Source costs) {
        int axis = guess.axis();
        int size = guess.size();
        return guess.at(own[axis], other[axis]) != 0
                && IntStream.range(0, size).allMatch(value -> {
                    int known = value + other[axis] - own[axis];
                    return IntStream.of(
                                    known,
                                    known + random.nextInt(-FEW_VALUES / 4, FEW_VALUES / 4),
                                    random.nextInt(size))
                            .filter(second -> second >= 0 && second < size)
                            .allMatch(second -> guess.at(value, second) == costs.at(value, second));
                });
    }
}
