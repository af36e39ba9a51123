package org.fuzzyconstruction.internal.source.fitting;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.Profile;
import org.fuzzyconstruction.internal.costs.SingleTerm;

/** Asks for a number at each position of each entity, but only along the axes that make a difference. */
public record Tabulation(Numbering numbering, Effort effort, RandomGenerator random) {
    /** Positions at random, for each entity, that must agree with the result. */
    private static final int CHECKS = 4;

    /** Gives a number for an entity at a position, which it must not keep. */
    public interface Source {
        long at(int entity, int[] position);
    }

    /** @param entities those for which the number may be other than zero */
    public Profile of(int[] entities, Source source) {
        int[] axes = IntStream.range(0, numbering.axisCount())
                .filter(axis -> numbering.axisCount() > 1
                        && Arrays.stream(entities).anyMatch(entity -> varies(entity, axis, source)))
                .toArray();
        var profile = along(axes.length == 0 ? new int[] {0} : axes, entities, source);
        return profile.axes().length == numbering.axisCount() || agrees(profile, entities, source)
                ? profile
                : along(IntStream.range(0, numbering.axisCount()).toArray(), entities, source);
    }

    private boolean varies(int entity, int axis, Source source) {
        int[] position = numbering.randomPosition(entity, random);
        long first = source.at(entity, position);
        for (int value : rangeOf(entity, axis)) {
            position[axis] = value;
            if (source.at(entity, position) != first) {
                return true;
            }
        }
        return false;
    }

    private boolean agrees(Profile profile, int[] entities, Source source) {
        return Arrays.stream(entities)
                .allMatch(entity -> Stream.generate(() -> numbering.randomPosition(entity, random))
                        .limit(CHECKS)
                        .allMatch(position -> profile.at(entity, position) == source.at(entity, position)));
    }

    private int[] rangeOf(int entity, int axis) {
        return numbering
                .coordinate(entity, axis)
                .map(Numbering.Coordinate::range)
                .orElse(new int[] {Numbering.ELSEWHERE});
    }

    private Profile along(int[] axes, int[] entities, Source source) {
        double cells = Arrays.stream(axes).mapToDouble(numbering::sizeOf).reduce(1, (a, b) -> a * b);
        effort.checkRoomFor(cells * (entities.length + 1));
        var strides = new int[axes.length];
        Arrays.setAll(strides, i -> i == 0 ? 1 : strides[i - 1] * numbering.sizeOf(axes[i - 1]));
        var profile = new Profile(axes, strides, new long[numbering.entityCount()][]);
        var rows = new Interned<LongBuffer>();
        Arrays.fill(
                profile.rows(),
                rows.all().get(rows.numberOf(LongBuffer.allocate((int) cells))).array());
        for (int entity : entities) {
            int[][] ranges =
                    Arrays.stream(axes).mapToObj(axis -> rangeOf(entity, axis)).toArray(int[][]::new);
            var row = new long[(int) cells];
            forEach(
                    axes,
                    ranges,
                    axes.length - 1,
                    numbering.randomPosition(entity, random),
                    position -> row[profile.cellOf(position)] = source.at(entity, position));
            profile.rows()[entity] =
                    rows.all().get(rows.numberOf(LongBuffer.wrap(row))).array();
        }
        return profile;
    }

    private static void forEach(int[] axes, int[][] ranges, int depth, int[] position, Consumer<int[]> visit) {
        for (int value : ranges[depth]) {
            position[axes[depth]] = value;
            if (depth == 0) {
                visit.accept(position);
            } else {
                forEach(axes, ranges, depth - 1, position, visit);
            }
        }
    }

    /** Empty if the entities cost nothing anywhere. */
    public List<CostTerm> singleTerms(int[] entities, Source costs) {
        var profile = of(entities, costs);
        boolean isVoid = Arrays.stream(profile.rows())
                .distinct()
                .flatMapToLong(Arrays::stream)
                .allMatch(cost -> cost == 0);
        return isVoid ? List.of() : List.of(new SingleTerm(0, profile));
    }
}
